title: After a keyword of the full signature, every leading word is a name
rules: [search.keywords-end-short-signature]
tree: {a/zed.h: , a/sub/zed.h: , b/other.h: }
steps:
  - find_path: SUFFIXES zed.h $ROOT/a PATH_SUFFIXES sub
    expect: {SUFFIXES: SUFFIXES-NOTFOUND}
  - find_path: HINTED zed.h $ROOT/a HINTS $ROOT/b
    expect: {HINTED: HINTED-NOTFOUND}
  - find_file: TWO_NAMES zed.h other.h PATHS $ROOT/b
    expect: {TWO_NAMES: $ROOT/b/other.h}
  - find_path: NAMED NAMES zed.h $ROOT/a
    expect: {NAMED: NAMED-NOTFOUND}
