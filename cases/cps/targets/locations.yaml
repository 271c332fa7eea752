title: Locations and include directories start from the prefix or the file
rules: [cps.locations]
releases: ">=4.0"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps",
      "components": {
        "z": {
          "type": "dylib", "location": "@prefix@/lib/z.so", "link_location": "../z.lib", "link_name": "z.so.1",
          "includes": ["@prefix@/include/", "relative", "/absolute//x", 5]
        }
      }
    }
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES: e82e467b-f997-4464-8ace-b00808fff261
steps:
  - find_package: Zed
