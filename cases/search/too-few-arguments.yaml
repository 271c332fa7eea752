title: A variable alone is not a call
rules: [search.too-few-arguments]
matrix: {ARGUMENTS: [ZED, DOC help]}
steps:
  - find_path: $ARGUMENTS
    fails: true
