format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: b740454a71aafa9f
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
