title: Includes and flags may be given per language, and an unknown language is a warning
rules: [cps.languages]
releases: ">=4.0"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps",
      "components": {
        "z": {
          "type": "interface",
          "includes": {
            "*": ["/0"], "c": ["/1"], "cxx": ["/2"], "c++": ["/3"], "cpp": ["/4"], "objc": ["/5"], "objc++": ["/6"],
            "objcpp": ["/7"], "objcxx": ["/8"], "swift": ["/9"], "hip": ["/10"], "cuda": ["/11"], "ispc": ["/12"],
            "c#": ["/13"], "csharp": ["/14"], "Fortran": ["/15"], "zig": ["/16"]
          },
          "compile_flags": {"c": ["-x"], "*": ["-y"]}, "link_flags": {"c": ["-z"]}
        }
      }
    }
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES: e82e467b-f997-4464-8ace-b00808fff261
steps:
  - find_package: Zed
