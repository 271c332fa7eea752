title: A header name with nothing before its slash names no framework, and is only scanned for
rules: [framework.named-header, framework.scanned-header]
tree: {a/Zed.framework/Headers/zed.h: , b/.framework/Headers/yak.h: , a/Zed.framework/Headers/sub/: }
cache: {CMAKE_FIND_FRAMEWORK: ONLY, CMAKE_FRAMEWORK_PATH: [$ROOT/a, $ROOT/b]}
steps:
  - find_file: LEADING /zed.h
  - find_path: LEADING_PATH /zed.h
  - find_file: NAMELESS /yak.h
  - find_file: REPEATED sub/sub/
