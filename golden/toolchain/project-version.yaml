format: 2
recorded:
  linux native: 3.6-4.5 3.19 4.1.0 every-patch
  macos darwin-target: 3.6-4.5 3.19 4.1.0 every-patch
  windows wine: 3.6-4.5 4.1.0
step 1:
  CMAKE_PROJECT_VERSION:
    3.12-3.15: 1.2
    3.16-4.5 4.1.0: 1.02
  CMAKE_PROJECT_VERSION (cache):
    3.12-3.15: STATIC=1.2 (Value Computed by CMake)
    3.16-4.5 4.1.0: STATIC=1.02 (Value Computed by CMake)
  PROJECT_VERSION:
    3.6-3.15: 1.2
    3.16-4.5 4.1.0: 1.02
  PROJECT_VERSION_MINOR:
    3.6-3.15: 2
    3.16-4.5 4.1.0: 02
  PROJECT_VERSION_PATCH: ""
  Zed_VERSION:
    3.6-3.15: 1.2
    3.16-4.5 4.1.0: 1.02
step 2:
  CMAKE_PROJECT_VERSION:
    3.12-4.5 4.1.0: ""
  CMAKE_PROJECT_VERSION (cache):
    3.12-3.15: STATIC=1.2 (Value Computed by CMake)
    3.16-4.5: STATIC=1.02 (Value Computed by CMake)
    4.1.0: STATIC= (Value Computed by CMake)
  PROJECT_VERSION: ""
  PROJECT_VERSION_MINOR: ""
  PROJECT_VERSION_PATCH: ""
  Zed_VERSION:
    3.6-3.15: 1.2
    3.16-4.5 4.1.0: 1.02
run:
  diagnostics: [error at step 3]
  result: error before the end of step 3
