title: project names its directories, and only the top one names the whole build
rules: [toolchain.project-variables]
tree:
  sub/CMakeLists.txt: |
    project(Sub NONE)
    set(SEEN "${PROJECT_NAME} ${PROJECT_SOURCE_DIR} ${PROJECT_IS_TOP_LEVEL} ${CMAKE_PROJECT_NAME}" PARENT_SCOPE)
steps:
  - code: |
      project(Zed LANGUAGES)
      add_subdirectory($ROOT/sub sub)
    observe: [SEEN, PROJECT_NAME, PROJECT_IS_TOP_LEVEL, CMAKE_PROJECT_NAME, Zed_SOURCE_DIR, Sub_BINARY_DIR, Sub_IS_TOP_LEVEL]
