format: 1
recorded:
  linux native: 3.24-4.5
run:
  diagnostics: ["error at $ROOT/provider.cmake:2"]
  result: error
