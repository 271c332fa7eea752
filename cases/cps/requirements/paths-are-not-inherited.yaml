title: A requirement is looked for in neither the HINTS nor the PATHS of the call
rules: [cps.requirement-options]
releases: ">=4.3"
matrix: {KEYWORD: [HINTS, PATHS]}
tree:
  h/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "requires": {"Yak": null}, "components": {}}
  h/YakConfig.cmake:
steps:
  - find_package: Zed $KEYWORD $ROOT/h
    observe: [Yak_DIR]
    fails: maybe
