title: ENV splices an environment variable's directories into HINTS and PATHS
rules: [search.env-keyword]
tree: {a/zed.h: , b/zed.h: , c/zed.h: , d/zed.h: , e/zed.h: }
env: {ZED_HINTS: [$ROOT/b, $ROOT/a], ZED_PATHS: $ROOT/d}
steps:
  - find_path: ZED zed.h PATHS $ROOT/c ENV ZED_PATHS ENV ZED_UNSET $ROOT/e HINTS ENV ZED_HINTS ENV
    order: [$ROOT/b, $ROOT/a, $ROOT/c, $ROOT/d, $ROOT/e]
