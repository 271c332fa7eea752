title: project sets, pads and empties the version variables
rules: [toolchain.project-version]
steps:
  - code: project(Zed VERSION 1.02 LANGUAGES NONE)
    observe: &version [PROJECT_VERSION, PROJECT_VERSION_MINOR, PROJECT_VERSION_PATCH, Zed_VERSION, CMAKE_PROJECT_VERSION]
  - code: project(Other NONE)
    observe: *version
  - code: project(Zed VERSION 1.x LANGUAGES NONE)
    fails: true
