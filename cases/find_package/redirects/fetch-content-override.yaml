title: A package that FetchContent overrides is made available first
rules: [find_package.fetch-content-override]
tree:
  redirects/:
steps:
  - code: |
      set(CMAKE_FIND_PACKAGE_REDIRECTS_DIR "$ROOT/redirects")
      set_property(GLOBAL PROPERTY _FetchContent_zed_override_find_package TRUE)
      macro(FetchContent_MakeAvailable name)
        file(WRITE "${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}/${name}Config.cmake" "")
      endmacro()
  - find_package: Zed QUIET
