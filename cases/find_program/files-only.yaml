title: A directory or a dangling link is not a program
rules: [find_program.files-only, search.links-kept]
tree: {a/zed/: , b/zed: {link: none}, c/zed: {link: ../d/zed}, d/zed: {executable: true}}
steps:
  - find_program: ZED zed PATHS $ROOT/a $ROOT/b $ROOT/c $ROOT/d
    expect: {ZED: $ROOT/c/zed}
