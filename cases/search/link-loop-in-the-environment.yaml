title: A loop of links before a .. in the environment finds nothing
rules: [search.parent-of-link]
tree: {a/loop: {link: loop}, a/zed.h: , b/zed.h: , c/absolute: {link: $ROOT/b/deep}, b/deep/: , c/..dots/zed.h: , c/zed.h: }
env: {LOOP: $ROOT/a/loop/.., ABSOLUTE: $ROOT/c/absolute/.., DOTS: $ROOT/c/..dots}
steps:
  - find_path: PAST_A_LOOP zed.h PATHS ENV LOOP
  - find_path: PAST_AN_ABSOLUTE_LINK zed.h PATHS ENV ABSOLUTE
  - find_path: NOT_A_PARENT zed.h PATHS ENV DOTS
    expect: {NOT_A_PARENT: $ROOT/c/..dots}
