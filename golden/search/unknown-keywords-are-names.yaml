format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: fda651b9a0074aa2
step 2:
  A:
    3.6-3.20: $ROOT/a/NO_CACHE
    3.21-4.5: A-NOTFOUND
  A (cache):
    3.6-3.20: FILEPATH=$ROOT/a/NO_CACHE (Path to a file.)
step 3:
  B:
    3.6-3.23: $ROOT/a/REGISTRY_VIEW
    3.24-4.5: B-NOTFOUND
  B (cache):
    3.6-3.23: FILEPATH=$ROOT/a/REGISTRY_VIEW (Path to a file.)
    3.24-4.5: FILEPATH=B-NOTFOUND (Path to a file.)
step 4:
  C:
    3.6-3.24: $ROOT/a/VALIDATOR
    3.25-4.5: C-NOTFOUND
  C (cache):
    3.6-3.24: FILEPATH=$ROOT/a/VALIDATOR (Path to a file.)
    3.25-4.5: FILEPATH=C-NOTFOUND (Path to a file.)
step 5:
  D:
    3.6-4.0: $ROOT/a/OPTIONAL
    4.1-4.5: D-NOTFOUND
  D (cache):
    3.6-4.0: FILEPATH=$ROOT/a/OPTIONAL (Path to a file.)
    4.1-4.5: FILEPATH=D-NOTFOUND (Path to a file.)
step 6:
  E:
    3.6-3.23: $ROOT/a/NO_CMAKE_INSTALL_PREFIX
    3.24-4.5: E-NOTFOUND
  E (cache):
    3.6-3.23: FILEPATH=$ROOT/a/NO_CMAKE_INSTALL_PREFIX (Path to a file.)
    3.24-4.5: FILEPATH=E-NOTFOUND (Path to a file.)
step 7:
  F:
    3.6-3.8: $ROOT/a/NO_PACKAGE_ROOT_PATH
    3.9-4.5: F-NOTFOUND
  F (cache):
    3.6-3.8: FILEPATH=$ROOT/a/NO_PACKAGE_ROOT_PATH (Path to a file.)
    3.9-4.5: FILEPATH=F-NOTFOUND (Path to a file.)
run:
  result: success
