title: Interface variables get their earlier values back, and those not set stay visible
rules: [find_package.interface-restored]
tree:
  a/ZedConfig.cmake: |
    set(SEEN "${Zed_FIND_QUIETLY} ${Zed_FIND_REQUIRED} <${Zed_FIND_COMPONENTS}>")
    set(Zed_FIND_QUIETLY changed)
    set(Zed_FIND_REQUIRED changed)
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  Zed_FIND_COMPONENTS: cached
steps:
  - code: |
      set(Zed_FIND_QUIETLY before)
      set(Zed_FIND_REQUIRED before)
      find_package(Zed QUIET)
      unset(Zed_FIND_COMPONENTS CACHE)
    observe: [SEEN, Zed_FIND_QUIETLY, Zed_FIND_REQUIRED, Zed_FIND_COMPONENTS]
