title: Only Apple targets look for frameworks unasked
rules: [framework.default]
tree: {a/$SHARED(Zed): , b/Zed.framework/Headers/zed.h: }
steps:
  - find_library: LIBRARY Zed PATHS $ROOT/a $ROOT/b
  - find_path: HEADERS Zed/zed.h PATHS $ROOT/a $ROOT/b
