format: 1
recorded:
  linux native: 3.12-4.5
step 1:
  SEEN:
    3.12-3.31: ~/b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/ gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT//b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/. gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT\b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h
    4.0: ~/b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/ gives $ROOT/b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT//b gives $ROOT//b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/. gives $ROOT/b/./ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/./include/zed.h;$ROOT\b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h
    4.1-4.5: ~/b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/ gives $ROOT/b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT//b gives $ROOT/b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h;$ROOT/b/. gives $ROOT/b/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake and $ROOT/b/./include/zed.h;$ROOT\b gives $ROOT/b/ZedConfig.cmake and $ROOT/b/include/zed.h
run:
  result: success
