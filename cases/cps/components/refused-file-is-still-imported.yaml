title: When a script wins after a .cps file that lacked a component, CMake imports that file instead
rules: [cps.components-required]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "version": "3",
      "components": {"z": {"type": "interface"}}
    }
  b/ZedConfig.cmake: set(SCRIPT loaded)
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]
steps:
  - find_package: Zed COMPONENTS gui
    observe: [SCRIPT]
