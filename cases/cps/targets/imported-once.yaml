title: A directory imports a file once, and its subdirectory imports it again
rules: [cps.imported-once]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "components": {"z": {"type": "interface"}}
    }
  sub/CMakeLists.txt: find_package(Zed)
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - code: add_subdirectory("$ROOT/sub" before)
  - find_package: Zed
  - find_package: Zed
  - code: add_subdirectory("$ROOT/sub" after)
    fails: maybe
