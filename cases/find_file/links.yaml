title: A link is kept in the result, and a dangling one is passed over
rules: [find_file.any-kind, search.links-kept]
tree: {a/zed.h: {link: none.h}, b/zed.h: {link: ../c/zed.h}, c/zed.h: , loop/zed.h: {link: zed.h}}
steps:
  - find_file: ZED zed.h PATHS $ROOT/loop $ROOT/a $ROOT/b $ROOT/c
    expect: {ZED: $ROOT/b/zed.h}
