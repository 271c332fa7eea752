title: find_file refuses NAMES_PER_DIR
rules: [find_file.no-names-per-dir]
steps:
  - find_file: ZED NAMES zed.h NAMES_PER_DIR
    fails: true
