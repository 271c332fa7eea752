title: ENV also supplied names and suffixes, until its entries were made absolute
rules: [search.env-keyword]
tree: {a/zed.h: , a/sub/zed.h: }
env: {ZED_NAME: zed.h, ZED_SUFFIX: sub}
steps:
  - find_path: NAMED NAMES ENV ZED_NAME PATHS $ROOT/a
  - find_path: SUFFIXED zed.h PATHS $ROOT/a PATH_SUFFIXES ENV ZED_SUFFIX
