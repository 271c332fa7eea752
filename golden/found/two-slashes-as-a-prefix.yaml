format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: b021cb7c05b4cea9
step 2:
  Zed_CONSIDERED_CONFIGS:
    3.6-3.14: $ROOT/r/ZedConfig.cmake;$ROOT/r/ZedConfig.cmake
    3.15-4.5: $ROOT/r/ZedConfig.cmake;(unspecified)
  Zed_CONSIDERED_VERSIONS:
    3.6-3.14: unknown;unknown
    3.15-4.5: unknown;(unspecified)
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  diagnostics: [warning at step 2]
  result: success
