title: REQUIRED turns the short signature's directories into names
rules: [search.keywords-end-short-signature, search.unknown-keyword]
tree: {a/zed.h: }
steps:
  - find_path: ZED zed.h $ROOT/a REQUIRED
    fails: ">=3.18"
