title: An option of GLOB that comes too late is first taken for a pattern
rules: [commands.file]
tree:
  g/f:
  g/d/:
steps:
  - code: file(GLOB r RELATIVE $ROOT LIST_DIRECTORIES false $ROOT/g/*)
    observe: [r]
