title: PROGRAM looks the first word up
rules: [commands.separate_arguments]
platforms: [linux, macos]
tree:
  bin/zed: {executable: true}
env: {PATH: [$ROOT/bin]}
steps:
  - code: separate_arguments(r UNIX_COMMAND PROGRAM "zed -a 'b c'")
    observe: [r]
    fails: "<3.19"
  - code: separate_arguments(r UNIX_COMMAND PROGRAM SEPARATE_ARGS "zed -a 'b c'")
    observe: [r]
    fails: "<3.19"
  - code: separate_arguments(r UNIX_COMMAND PROGRAM "missing -a")
    observe: [r]
    fails: "<3.19"
