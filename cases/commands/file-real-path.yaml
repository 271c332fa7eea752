title: REAL_PATH follows links, and later warns about a missing path
rules: [commands.file]
tree:
  real/sub/:
  link: {link: real/sub}
env: {HOME: $ROOT/real}
steps:
  - code: file(REAL_PATH link r BASE_DIRECTORY $ROOT)
    observe: [r]
    fails: "<3.19"
  - code: file(REAL_PATH ~/sub r EXPAND_TILDE)
    observe: [r]
    fails: "<3.21"
  - code: file(REAL_PATH ~/sub r BASE_DIRECTORY $ROOT)
    observe: [r]
    fails: "<3.19"
  - code: file(REAL_PATH $ROOT/link/missing r)
    observe: [r]
    fails: "<3.19"
