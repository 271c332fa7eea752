format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: c79c1c2caf6aa0f0
step 1:
  CMAKE_EXECUTABLE_SUFFIX: .html
  CMAKE_SHARED_LIBRARY_SUFFIX: .so
  CMAKE_SYSTEM_PREFIX_PATH: /
run:
  result: success
