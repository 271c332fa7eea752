title: References nest, and read variables, the cache and the environment
rules: [language.references]
cache: {BOTH: cached, ONLY: cached}
env: {ZED: environment}
steps:
  - code: |
      set(BOTH normal)
      set(WHICH BO)
      set("a b" spaced)
      set(R "${BOTH} ${ONLY} ${${WHICH}TH} $ENV{ZED} <${NOTHING}> ${a\ b} $ $x \${BOTH} @BOTH@ }")
    observe: [R]
