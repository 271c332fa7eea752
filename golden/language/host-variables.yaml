format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
step 1:
  CMAKE_HOST_EXECUTABLE_SUFFIX:
    linux 3.31-4.5, macos 3.31-4.5: ""
    windows 3.31-4.5: .exe
  CMAKE_HOST_LINUX:
    linux 3.25-4.5, macos 3.25-4.5: 1
  CMAKE_HOST_SYSTEM_NAME:
    linux, macos: Linux
    windows: Windows
  CMAKE_HOST_UNIX:
    linux, macos: 1
  CMAKE_HOST_WIN32:
    windows: 1
run:
  result: success
