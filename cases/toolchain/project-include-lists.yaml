title: An injected include may be a list of files and modules
rules: [toolchain.project-include-lists]
tree:
  first.cmake: list(APPEND READ file)
  modules/Second.cmake: list(APPEND READ module)
steps:
  - code: |
      set(CMAKE_MODULE_PATH $ROOT/modules)
      set(CMAKE_PROJECT_Zed_INCLUDE $ROOT/first.cmake Second)
      project(Zed NONE)
    fails: "<3.29"
    observe: [READ]
