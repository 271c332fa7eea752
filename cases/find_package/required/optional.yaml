title: OPTIONAL overrides CMAKE_FIND_REQUIRED, lists components and silences the warning
rules: [find_package.optional]
releases: ">=4.1"
tree:
  a/YakConfig.cmake: set(SEEN "${Yak_FIND_COMPONENTS} ${Yak_FIND_REQUIRED_core} <${Yak_FIND_REQUIRED}>")
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - code: set(CMAKE_FIND_REQUIRED ON)
  - find_package: Yak OPTIONAL core
    observe: [SEEN]
  - find_package: Yak 2 OPTIONAL
  - find_package: Zed OPTIONAL
  - find_package: Zed MODULE OPTIONAL
