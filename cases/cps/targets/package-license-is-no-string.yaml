title: A package's license that is no string is ignored, with a warning whenever its file is read
rules: [cps.wrong-types, cps.licenses]
releases: ">=4.0"
matrix:
  - {MAIN: '"license": 5', APPENDIX: '"license": "A"'}
  - {MAIN: '"license": ["A"]', APPENDIX: '"default_license": "B"'}
  - {MAIN: '"default_license": 5, "license": "A"', APPENDIX: '"license": "B"'}
  - {MAIN: '"default_license": "A", "license": 5', APPENDIX: '"license": 5'}
  - {MAIN: '"license": "A"', APPENDIX: '"default_license": {}'}
tree:
  a/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "version": "1.0", "cps_path": "@prefix@/cps", $MAIN, "components": {"z": {"type": "interface"}}}
  a/cps/Zed-x.cps: |
    {"name": "Zed", $APPENDIX, "components": {"x": {"type": "interface"}}}
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES: e82e467b-f997-4464-8ace-b00808fff261
steps:
  - find_package: Zed 2 QUIET
  - find_package: Zed COMPONENTS z
  - find_package: Zed
    fails: "4.0.0"
