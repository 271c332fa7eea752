title: Flags and DOC may follow the short signature
rules: [search.flags-keep-short-signature, search.no-system-path]
tree: {prefix/zed.h: , a/zed.h: }
cache: {CMAKE_PREFIX_PATH: $ROOT/prefix}
steps:
  - find_path: FLAG zed.h $ROOT/a NO_DEFAULT_PATH DOC "Zed's headers"
    expect: {FLAG: $ROOT/a}
  - find_path: OLD_SPELLING zed.h $ROOT/a NO_SYSTEM_PATH
    expect: {OLD_SPELLING: $ROOT/a}
