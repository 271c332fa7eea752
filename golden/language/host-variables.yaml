format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  CMAKE_HOST_EXECUTABLE_SUFFIX:
    3.31-4.5: ""
  CMAKE_HOST_LINUX:
    3.25-4.5: 1
  CMAKE_HOST_SYSTEM_NAME: Linux
  CMAKE_HOST_UNIX: 1
run:
  result: success
