title: The module manifest of a configuration gives the target its C++ modules
rules: [cps.cpp-modules]
releases: ">=4.2"
tree:
  a/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "components": {
      "z": {"type": "archive", "configurations": {"Release": {"cpp_module_metadata": "@prefix@/m.json"}}},
      "unconfigured": {"type": "archive", "cpp_module_metadata": "@prefix@/m.json"}}}
  a/m.json: |
    {"version": 1, "modules": [
      {"logical-name": "m", "source-path": "src/m.cppm", "local-arguments": {
        "include-directories": ["z", "./a"], "system-include-directories": ["s"],
        "definitions": [{"name": "B", "value": "1"}, {"name": "A"}, {"name": "C", "undef": true}],
        "vendor": {"compile-options": ["-y", "-x"], "compile-features": ["cxx_std_23"]}}},
      {"logical-name": "m:part", "source-path": "src/part.cppm", "is-interface": false},
      {"logical-name": "n", "source-path": "more/n.cppm", "local-arguments": {"include-directories": ["z"]}}]}
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES: e82e467b-f997-4464-8ace-b00808fff261
steps:
  - find_package: Zed
  - code: |
      cmake_path(GET Zed_DIR ROOT_PATH top)
      foreach(target Zed::z Zed::unconfigured)
        foreach(property CXX_MODULE_SET CXX_MODULE_DIRS)
          get_target_property(value ${target} ${property})
          if(value STREQUAL top)
            set(value "the file system's root")
          endif()
          list(APPEND SEEN "${property}=${value}")
        endforeach()
      endforeach()
      foreach(key RELEASE INCLUDE_DIRECTORIES COMPILE_DEFINITIONS COMPILE_OPTIONS COMPILE_FEATURES)
        get_target_property(${key} Zed::z IMPORTED_CXX_MODULES_${key})
      endforeach()
    observe: [SEEN, RELEASE, INCLUDE_DIRECTORIES, COMPILE_DEFINITIONS, COMPILE_OPTIONS, COMPILE_FEATURES]
