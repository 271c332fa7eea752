format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: fac06e925bd699f1
step 1:
  components: Runtime;Unspecified
step 2:
  sources: $ROOT/src/a.cpp;$ROOT/src/b.c
step 3:
  known:
    3.27-3.31: cmake_file_api
    4.0-4.3: cmake_file_api;cmake_instrumentation
    4.4: cmake_file_api;cmake_instrumentation;discover_tests
    4.5: cmake_file_api;cmake_instrumentation;discover_tests;add_custom_rule
run:
  diagnostics: [error at step 4, error at step 5]
  result: error
