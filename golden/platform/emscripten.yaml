format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  CMAKE_EXECUTABLE_SUFFIX: .html
  CMAKE_SHARED_LIBRARY_SUFFIX: .so
  CMAKE_SYSTEM_PREFIX_PATH: /
run:
  result: success
