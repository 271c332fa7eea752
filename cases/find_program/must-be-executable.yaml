title: A file that cannot be executed is a program only before CMP0109
rules: [find_program.executable]
platforms: [linux, macos]
tree: {a/zed: , b/zed: {executable: true}}
steps:
  - find_program: ZED zed PATHS $ROOT/a $ROOT/b
