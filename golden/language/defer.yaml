format: 2
recorded:
  linux native: 3.18-4.5 3.19 every-patch
  macos darwin-target: 3.18-4.5 3.19 every-patch
  windows wine: 3.18-4.5
case: 81f57a06564f6f5b
step 1:
  R:
    3.19-4.5: late;__0|set;R;${LATER};PARENT_SCOPE
run:
  diagnostics:
    3.18:
      - error at $ROOT/sub/CMakeLists.txt:1
      - error at $ROOT/sub/CMakeLists.txt:2
      - error at $ROOT/sub/CMakeLists.txt:3
      - error at $ROOT/sub/CMakeLists.txt:4
      - error at $ROOT/sub/CMakeLists.txt:5
  result:
    3.18: error
    3.19-4.5: success
