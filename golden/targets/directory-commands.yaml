format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  COMPILE_DEFINITIONS: A;B=1
  COMPILE_OPTIONS: -O
  INCLUDE_DIRECTORIES: /y;/x;$SOURCE/a;/b;$SOURCE/c
  LINK_DIRECTORIES: /l
step 2:
  COMPILE_DEFINITIONS: COMPILE_DEFINITIONS-NOTFOUND
  COMPILE_OPTIONS: -O
  INCLUDE_DIRECTORIES: /y;/x;$SOURCE/a;/b;$SOURCE/c;/later
  LINK_LIBRARIES: x;$<$<CONFIG:DEBUG>:d>
run:
  diagnostics:
    3.6-3.11: [error at step 3]
    3.12-4.5: [error at step 4]
  result:
    3.6-3.11: error before the end of step 3
    3.12-4.5: error before the end of step 4
