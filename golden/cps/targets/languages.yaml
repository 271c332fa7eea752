format: 2
recorded:
  linux native: 4.0-4.5 every-patch
  macos darwin-target: 4.0-4.5 every-patch
  windows wine: 4.0-4.5
case: 1aedd5da14a40e4b
step 1:
  Zed::z (INTERFACE_COMPILE_OPTIONS):
    4.5: -y;$<$<COMPILE_LANGUAGE:C>:-x>
  Zed::z (INTERFACE_INCLUDE_DIRECTORIES): /0;$<$<COMPILE_LANGUAGE:Fortran>:/15>;$<$<COMPILE_LANGUAGE:C>:/1>;$<$<COMPILE_LANGUAGE:CSharp>:/13>;$<$<COMPILE_LANGUAGE:CXX>:/3>;$<$<COMPILE_LANGUAGE:CXX>:/4>;$<$<COMPILE_LANGUAGE:CSharp>:/14>;$<$<COMPILE_LANGUAGE:CUDA>:/11>;$<$<COMPILE_LANGUAGE:CXX>:/2>;$<$<COMPILE_LANGUAGE:HIP>:/10>;$<$<COMPILE_LANGUAGE:ISPC>:/12>;$<$<COMPILE_LANGUAGE:OBJC>:/5>;$<$<COMPILE_LANGUAGE:OBJCXX>:/6>;$<$<COMPILE_LANGUAGE:OBJCXX>:/7>;$<$<COMPILE_LANGUAGE:OBJCXX>:/8>;$<$<COMPILE_LANGUAGE:swift>:/9>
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
