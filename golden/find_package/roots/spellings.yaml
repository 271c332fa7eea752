format: 2
recorded:
  linux native: 3.12-4.5 3.19 4.1.0 4.1.2 every-patch
  macos darwin-target: 3.12-4.5 3.19 4.1.0 4.1.2 every-patch
  windows wine: 3.12-4.5 4.1.0 4.1.2
case: f06ac6af341f25da
step 1:
  SEEN:
    linux 3.12-3.31, macos 3.12-3.31: ~/b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/ gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT//b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/. gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT\b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h
    linux 4.0 4.1.0 4.1.2, macos 4.0 4.1.0 4.1.2: ~/b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/ gives $ROOT/b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT//b gives $ROOT//b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/. gives $ROOT/b/./ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/./include/zed.h;$ROOT\b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h
    linux 4.1-4.5, macos 4.1-4.5: ~/b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/ gives $ROOT/b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT//b gives $ROOT/b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/. gives $ROOT/b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/./include/zed.h;$ROOT\b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h
    windows 3.12-3.31: ~/b gives $ROOT/b/ZedConfig.cmake and HEADER-NOTFOUND;$ROOT/b/ gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT//b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/. gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT\b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h
    windows 4.0 4.1.0 4.1.2: ~/b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/ gives $ROOT/b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT//b gives $ROOT//b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/. gives $ROOT/b/./ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/./include/zed.h;$ROOT\b gives $ROOT\b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h
    windows 4.1-4.5: ~/b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/ gives $ROOT/b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT//b gives $ROOT/b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/. gives $ROOT/b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/./include/zed.h;$ROOT\b gives $ROOT/b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h
run:
  result: success
