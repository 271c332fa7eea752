format: 3
recorded:
  linux native: 3.23
case: e97aa296e3ccc65a
dependencies:
  Zed: 1.0 at $SOURCE/../plain/lib/cmake/Zed/ZedConfig.cmake
details:
  Zed (find_package): $SOURCE/../plain/lib/cmake/Zed/ZedConfig.cmake
  Zed (includes): $SOURCE/../plain/include
  Zed (links): $SOURCE/../plain/lib/libzed.a
  Zed (version): 1.0
