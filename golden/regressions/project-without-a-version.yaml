format: 2
recorded:
  linux native: 4.0-4.2 4.1.0 every-patch
case: 848f16dfa5744bce
step 1:
  ALL_DEFINED:
    4.1.0: TRUE
  CMAKE_PROJECT_VERSION:
    4.1.0: ""
  CMAKE_PROJECT_VERSION (cache):
    4.1.0: STATIC= (Value Computed by CMake)
  CMAKE_PROJECT_VERSION_MINOR:
    4.1.0: ""
  CMAKE_PROJECT_VERSION_MINOR (cache):
    4.1.0: STATIC= (Value Computed by CMake)
  PROJECT_VERSION:
    4.1.0: ""
run:
  result: success
