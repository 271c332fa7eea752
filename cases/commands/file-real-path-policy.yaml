title: CMP0152 follows links before it folds dots
rules: [commands.file]
releases: ">=3.19"
tree:
  real/sub/:
  link: {link: real/sub}
steps:
  - code: file(REAL_PATH $ROOT/link/.. r)
    observe: [r]
  - code: |
      cmake_policy(VERSION 3.19)
      file(REAL_PATH $ROOT/link/.. r)
    observe: [r]
