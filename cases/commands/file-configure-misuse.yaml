title: A wrong argument of file(CONFIGURE) comes to end the run
rules: [commands.file]
releases: ">=3.18"
steps:
  - code: |
      set(r before)
      file(CONFIGURE OUTPUT $ROOT/f CONTENT a UNKNOWN)
    observe: [r]
    fails: true
