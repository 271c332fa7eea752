format: 1
recorded:
  linux native: 3.12-4.5
  macos darwin-target: 3.12-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  SEEN:
    linux 3.12-3.31, macos 3.12-3.31: ~/b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/ gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT//b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/. gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT\b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h
    4.0: ~/b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/ gives $ROOT/b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT//b gives $ROOT//b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/. gives $ROOT/b/./ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/./include/zed.h;$ROOT\b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h
    linux 4.1-4.5, macos 4.1-4.5: ~/b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/ gives $ROOT/b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT//b gives $ROOT/b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/. gives $ROOT/b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/./include/zed.h;$ROOT\b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h
    windows 3.23-3.24 3.27-3.28 3.31: ~/b gives $ROOT/b/ZedConfig.cmake and HEADER-NOTFOUND;$ROOT/b/ gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT//b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/. gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT\b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h
    windows 4.5: ~/b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/ gives $ROOT/b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT//b gives $ROOT/b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/. gives $ROOT/b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/./include/zed.h;$ROOT\b gives $ROOT/b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h
run:
  result: success
