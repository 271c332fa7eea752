title: A negated class looks at the name alone
rules: [commands.file]
tree:
  g/a.c:
  g/s/a.c:
  g/s/b.c:
steps:
  - code: file(GLOB_RECURSE r RELATIVE $ROOT $ROOT/g/[!a]*)
    observe: [r]
