title: A call with flags but no name finds nothing
rules: [regressions.no-crash]
matrix: {CMD: [find_file, find_path, find_library, find_program]}
steps:
  - $CMD: ZED NO_DEFAULT_PATH
    fails: maybe
