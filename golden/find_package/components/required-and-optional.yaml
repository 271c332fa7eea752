format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: f9110acbf6cf9df8
step 1:
  Zed_FIND_REQUIRED_core:
    3.6-3.23: 0
  Zed_FIND_REQUIRED_gui:
    3.6-3.23: 0
run:
  diagnostics: [error at step 1]
  result: error
