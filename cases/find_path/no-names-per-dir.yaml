title: find_path refuses NAMES_PER_DIR
rules: [find_path.no-names-per-dir]
steps:
  - find_path: ZED NAMES zed.h NAMES_PER_DIR
    fails: true
