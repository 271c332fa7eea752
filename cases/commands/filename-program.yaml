title: PROGRAM splits a command line at its program
rules: [commands.get_filename_component]
platforms: [linux, macos]
tree:
  bin/zed: {executable: true}
  my bin/zed: {executable: true}
env: {PATH: [$ROOT/bin]}
steps:
  - code: get_filename_component(r "zed  -x y" PROGRAM PROGRAM_ARGS rest)
    observe: [r, rest]
  - code: get_filename_component(r "$ROOT/my bin/zed" PROGRAM)
    observe: [r]
  - code: get_filename_component(r "$ROOT/my bin/zed -a" PROGRAM PROGRAM_ARGS rest)
    observe: [r, rest]
  - code: get_filename_component(r "'$ROOT/my bin/zed' -b" PROGRAM PROGRAM_ARGS rest)
    observe: [r, rest]
