format: 1
recorded:
  linux native: 3.24-4.5
  macos darwin-target: 3.24-4.5
  windows wine: 3.24 3.27-3.28 3.31 4.5
run:
  diagnostics: ["error at $ROOT/provider.cmake:2"]
  result: error
