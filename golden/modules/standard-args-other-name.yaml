format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
step 1:
  OTHER_FOUND: TRUE
run:
  diagnostics:
    3.17-4.5: ["author warning at $ROOT/FindZed.cmake:2"]
  result: success
