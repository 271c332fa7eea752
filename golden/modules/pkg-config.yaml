format: 2
recorded:
  linux native: 3.15-4.5 3.19 every-patch
step 1:
  ANSWERS: "FOUND=1 VERSION=1.2 PREFIX=$ROOT LIBRARIES=zed LINK_LIBRARIES=$ROOT/lib/libzed.so LIBRARY_DIRS=$ROOT/lib LDFLAGS_OTHER=-pthread INCLUDE_DIRS=$ROOT/include CFLAGS=-I$ROOT/include;-DZED CFLAGS_OTHER=-DZED STATIC_LIBRARIES=zed;hidden "
  OTHERS: 1.2|
  PREFIX: $ROOT
  PkgConfig::ZED (INTERFACE_COMPILE_OPTIONS): -DZED
  PkgConfig::ZED (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/include
  PkgConfig::ZED (INTERFACE_LINK_LIBRARIES): $ROOT/lib/libzed.so
  PkgConfig::ZED (INTERFACE_LINK_OPTIONS): -pthread
  PkgConfig::ZED (TYPE): INTERFACE_LIBRARY
run:
  diagnostics: [error at step 2]
  result: error before the end of step 2
