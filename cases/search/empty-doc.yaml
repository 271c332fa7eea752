title: An empty DOC is replaced by a question that lists the names
rules: [search.doc]
steps:
  - find_path: NO_NAME NAMES DOC ""
  - find_path: ONE zed.h DOC ""
  - find_library: THREE NAMES a b c DOC ""
  - find_program: SHORT zed /nowhere DOC ""
