title: The name is a glob pattern while frameworks are scanned
rules: [framework.scanned-header]
platforms: [linux, macos]
tree: {a/Zed.framework/Headers/zed.h: , a/Zed.framework/Headers/gone.h: {link: none.h}}
cache: {CMAKE_FIND_FRAMEWORK: FIRST, CMAKE_FRAMEWORK_PATH: $ROOT/a}
steps:
  - find_file: PATTERN z*.h
    expect: {PATTERN: $ROOT/a/Zed.framework/Headers/zed.h}
  - find_file: DANGLING gone.h
