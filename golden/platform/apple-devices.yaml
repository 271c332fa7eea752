format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
matrix:
  - row: NAME=iOS, SDK=iPhoneOS, FAILS=false
    case: 9206106f00053a06
    step 1:
      APPLE:
        3.14-4.5: 1
      CMAKE_FIND_ROOT_PATH:
        3.14-4.5: $ROOT/iPhoneOS.sdk
      CMAKE_FIND_ROOT_PATH_MODE_LIBRARY:
        3.14-4.5: ONLY
      CMAKE_FIND_ROOT_PATH_MODE_PACKAGE:
        3.15-4.5: ONLY
      IOS:
        3.14-4.5: 1
    run:
      result: success
  - row: NAME=visionOS, SDK=XROS, FAILS=false
    case: a4bb9c7ef7a5dac0
    step 1:
      APPLE:
        3.28-4.5: 1
      CMAKE_FIND_ROOT_PATH:
        3.28-4.5: $ROOT/XROS.sdk
      CMAKE_FIND_ROOT_PATH_MODE_LIBRARY:
        3.28-4.5: ONLY
      CMAKE_FIND_ROOT_PATH_MODE_PACKAGE:
        3.28-4.5: ONLY
    run:
      result: success
  - row: NAME=tvOS, SDK=iPhoneOS, FAILS=>=3.14
    case: 61626c432180d07b
    run:
      diagnostics:
        3.14-4.5: [error at project()]
      result:
        3.6-3.13: success
        3.14-4.5: error before the end of step 1
