title: File sets of type includes become header sets
rules: [cps.file-sets]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps",
      "components": {
        "z": {
          "type": "interface",
          "file_sets": [{"type": "includes", "root": "@prefix@/include", "files": ["a.h", "b/c.h"]}, {"type": "includes", "root": "r", "files": ["d.h"]}, {"type": "includes", "root": "/more", "files": ["e.h"], "extensions": {"cmake": {"name@v1": "more"}}}, {"type": "includes", "root": "/empty", "files": []}, {"type": "other", "root": "/other", "files": ["f.h"]}]
        }
      }
    }
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
  - code: |
      foreach(property INTERFACE_HEADER_SETS HEADER_SET HEADER_DIRS HEADER_SET_more HEADER_DIRS_more)
        get_target_property(${property} Zed::z ${property})
      endforeach()
    observe: [INTERFACE_HEADER_SETS, HEADER_SET, HEADER_DIRS, HEADER_SET_more, HEADER_DIRS_more]
