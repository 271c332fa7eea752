title: An alias reads as its target, and changes it only in newer releases
rules: [targets.aliases]
steps:
  - code: |
      add_library(zed INTERFACE)
      add_library(Zed::zed ALIAS zed)
      get_target_property(name Zed::zed NAME)
      get_target_property(aliased Zed::zed ALIASED_TARGET)
      get_target_property(plain zed ALIASED_TARGET)
    observe: [name, aliased, plain]
  - code: add_library(again ALIAS Zed::zed)
    fails: true
  - code: add_library(nothing ALIAS missing)
    fails: true
  - code: add_executable(program ALIAS zed)
    fails: true
  - code: set_property(TARGET Zed::zed PROPERTY INTERFACE_X 1)
    fails: "<4.5"
  - code: target_link_libraries(Zed::zed INTERFACE m)
    fails: "<4.5"
  - code: |
      get_target_property(x zed INTERFACE_X)
      get_target_property(libraries zed INTERFACE_LINK_LIBRARIES)
    observe: [x, libraries]
  - code: |
      add_library(other INTERFACE)
      add_library(Zed::zed ALIAS other)
    fails: ">=3.18"
