title: subdirs waits for the end of the file, so it sees later settings
rules: [language.subdirs]
tree:
  a/include/zed.h:
  b/include/zed.h:
  part/CMakeLists.txt: find_path(ZED zed.h)
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - code: |
      subdirs($ROOT/part)
      set(CMAKE_PREFIX_PATH $ROOT/b)
    expect: {ZED: null}
  - configure: {}
  - code: subdirs(missing)
    fails: true
    expect: {ZED: $ROOT/b/include}
