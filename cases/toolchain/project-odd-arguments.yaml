title: project refuses a repeated keyword and languages without LANGUAGES
rules: [toolchain.project-odd-arguments]
matrix: {ARGUMENTS: [VERSION 1 NONE, NONE VERSION 1, VERSION 1 VERSION 2 LANGUAGES NONE, VERSION LANGUAGES NONE, NONE LANGUAGES, Zed]}
steps:
  - code: project(Zed $ARGUMENTS)
    fails: maybe
    observe: [Zed_VERSION]
