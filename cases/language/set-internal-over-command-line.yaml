title: An internal entry keeps a value that was given without a type
rules: [language.set-cache]
cache: {ZED: given}
steps:
  - code: set(ZED replaced CACHE INTERNAL "")
    observe: [ZED]
