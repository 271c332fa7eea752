title: Components reach the package in order, each marked required or optional
rules: [find_package.components, find_package.optional-components, find_package.components-after-required]
tree:
  a/ZedConfig.cmake: |
    set(SEEN "")
    foreach(component IN LISTS Zed_FIND_COMPONENTS)
      list(APPEND SEEN "${component}=${Zed_FIND_REQUIRED_${component}}")
    endforeach()
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed OPTIONAL_COMPONENTS gui COMPONENTS net core net
    observe: [Zed_FIND_REQUIRED_net]
    expect: {SEEN: gui=0;net=1;core=1;net=1}
  - find_package: Zed REQUIRED core 1.0
    expect: {SEEN: core=1;1.0=1}
