title: TOUCH, MAKE_DIRECTORY and REMOVE come to accept no paths
rules: [commands.file]
steps:
  - code: file(TOUCH)
    fails: "<3.30"
  - code: file(MAKE_DIRECTORY)
    fails: "<3.30"
  - code: file(REMOVE)
    fails: "<3.30"
  - code: file(REMOVE "")
