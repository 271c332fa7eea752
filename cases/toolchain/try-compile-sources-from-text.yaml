title: try_compile writes sources that it is given as text
rules: [toolchain.try-compile-sources-from-text]
platforms: [linux]
releases: ">=3.25"
languages: [C]
steps:
  - code: |
      set(text "int zed(void);\nint main(void) { return zed(); }")
      try_compile(BUILT SOURCE_FROM_VAR main.c text SOURCE_FROM_CONTENT zed.c "int zed(void) { return 0; }" NO_CACHE)
    expect: {BUILT: TRUE}
  - code: try_compile(HEADER SOURCE_FROM_VAR main.c text SOURCE_FROM_CONTENT zed.h "#define ZED 0")
    fails: true
  - code: try_compile(ESCAPED SOURCE_FROM_VAR ../main.c text)
    fails: true
