title: A script package gets the components as optional ones, with QUIET, REQUIRED and GLOBAL
rules: [cps.requirement-script, cps.requirement-options]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "requires": {"Yak": {"components": ["y"]}},
      "components": {}
    }
  a/YakConfig.cmake: |
    set(SEEN "${Yak_FIND_COMPONENTS}=${Yak_FIND_REQUIRED_y} ${Yak_FIND_QUIETLY} ${Yak_FIND_REQUIRED}")
    add_library(Yak::y INTERFACE IMPORTED)
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed QUIET REQUIRED GLOBAL
    observe: [SEEN, Yak_FOUND]
