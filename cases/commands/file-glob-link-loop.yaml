title: GLOB_RECURSE warns about a loop of links and goes on
rules: [commands.file]
platforms: [linux, macos]
tree:
  g/a.c:
  g/loop: {link: .}
steps:
  - code: file(GLOB_RECURSE r FOLLOW_SYMLINKS RELATIVE $ROOT/g $ROOT/g/*.c)
    observe: [r]
