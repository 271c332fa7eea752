format: 2
recorded:
  linux native: 4.0-4.5 every-patch
  macos darwin-target: 4.0-4.5 every-patch
  windows wine: 4.0-4.5
case: 86d30886f058ac4c
step 1:
  Zed::z (INTERFACE_COMPILE_DEFINITIONS): A;B=1;C=;D=5;E=true;F;$<$<NOT:$<COMPILE_LANGUAGE:C,CXX>>:O=x>;$<$<COMPILE_LANGUAGE:C>:O=z>;$<$<COMPILE_LANGUAGE:CXX>:O=y>;$<$<COMPILE_LANGUAGE:CXX>:P>
  Zed::z (TYPE): INTERFACE_LIBRARY
  Zed_CONFIG: $ROOT/a/cps/Zed.cps
  Zed_CONSIDERED_CONFIGS: $ROOT/a/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a/cps
  Zed_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  diagnostics:
    4.0-4.2: [author warning at step 1, warning at step 1]
    4.3-4.5: [warning at step 1]
  result: success
