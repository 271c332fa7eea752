title: The prefix is given outright, or is the directory that cps_path leaves
rules: [cps.prefix]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "prefix": "$ROOT/b/",
      "components": {"z": {"type": "interface", "includes": ["@prefix@/include"]}}
    }
  b/lib/cps/yak/Yak.cps: |
    {
      "cps_version": "0.13", "name": "Yak", "cps_path": "@prefix@/lib/cps/yak",
      "components": {"z": {"type": "interface", "includes": ["@prefix@/include"]}}
    }
  b/cps/Elk.cps: |
    {
      "cps_version": "0.13", "name": "Elk", "cps_path": "@prefix@",
      "components": {"z": {"type": "interface", "includes": ["@prefix@/include"]}}
    }
  b/cps/Gnu.cps: |
    {
      "cps_version": "0.13", "name": "Gnu", "cps_path": "@prefix@/b",
      "components": {"z": {"type": "interface", "includes": ["@prefix@/include"]}}
    }
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]
steps:
  - find_package: Zed
  - find_package: Yak
  - find_package: Elk
  - find_package: Gnu QUIET
