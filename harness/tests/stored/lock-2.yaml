format: 2
recorded:
  linux native: 3.23
case: e97aa296e3ccc65a
project:
  find_package(Zed) in CMakeLists.txt:
    - config = @ROOT@/plain/lib/cmake/Zed/ZedConfig.cmake
    - version = 1.0
    - target Zed::zed file = @ROOT@/plain/lib/libzed.a
    - target Zed::zed includes = @ROOT@/plain/include
  result: configures
