format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
step 2:
  ZED_FOUND: FALSE
  Zed_FOUND: FALSE
  Zed_here_FOUND: TRUE
step 4:
  ZED_FOUND: TRUE
  Zed_FOUND: TRUE
  Zed_here_FOUND: TRUE
step 5:
  ZED_FOUND: FALSE
  Zed_FOUND: FALSE
  Zed_here_FOUND: TRUE
run:
  diagnostics: ["error at $ROOT/FindZed.cmake:3"]
  result: error before the end of step 6
