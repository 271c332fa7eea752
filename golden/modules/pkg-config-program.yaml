format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
matrix:
  - row: GIVEN=$ROOT/good
    case: b7813dd27e6c94da
    step 1:
      PKGCONFIG_FOUND: TRUE
      PkgConfig_FOUND: TRUE
      PkgConfig_VERSION:
        4.2-4.5: 1.8.0
    step 2:
      RESULTS: "FOUND=TRUE EXECUTABLE=$ROOT/good ARGN= VERSION=1 VERSION_STRING=1.8.0 "
    run:
      result: success
  - row: GIVEN=$ROOT/good --static
    case: 52968fb842091644
    step 1:
      PKGCONFIG_FOUND:
        3.6-3.17 3.22-4.5: TRUE
        3.18-3.21: FALSE
      PkgConfig_FOUND:
        3.6-3.17 3.22-4.5: TRUE
        3.18-3.21: FALSE
      PkgConfig_VERSION:
        4.2-4.5: 1.8.0
    step 2:
      RESULTS:
        3.6-3.17: "FOUND=TRUE EXECUTABLE=$ROOT/good --static ARGN= VERSION=1 VERSION_STRING= "
        3.18-3.21: "FOUND=FALSE EXECUTABLE= ARGN= VERSION=1 VERSION_STRING= "
        3.22-4.5: "FOUND=TRUE EXECUTABLE=$ROOT/good ARGN=--static VERSION=1 VERSION_STRING=1.8.0 "
    run:
      result: success
  - row: GIVEN=$ROOT/bad
    case: ab2086a926ef3c9e
    step 1:
      PKGCONFIG_FOUND:
        3.6-3.17: TRUE
        3.18-4.5: FALSE
      PkgConfig_FOUND:
        3.6-3.17: TRUE
        3.18-4.5: FALSE
    step 2:
      RESULTS:
        3.6-3.17: "FOUND=TRUE EXECUTABLE=$ROOT/bad ARGN= VERSION=1 VERSION_STRING= "
        3.18-4.5: "FOUND=FALSE EXECUTABLE= ARGN= VERSION=1 VERSION_STRING= "
    run:
      result: success
