format: 2
recorded:
  linux native: 3.24-4.5 every-patch
  macos darwin-target: 3.24-4.5 every-patch
  windows wine: 3.24-4.5
case: cdf579feaf0ad830
run:
  diagnostics: ["error at $ROOT/provider.cmake:2"]
  result: error
