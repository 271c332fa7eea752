format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: a71166765edd2cb3
step 1:
  LIBRARY: $ROOT/cache/sysroot/lib/wasm32-emscripten/libzed.a
  LIBRARY (cache): FILEPATH=$ROOT/cache/sysroot/lib/wasm32-emscripten/libzed.a (Path to a library.)
  LIBRARY (order):
    - $ROOT/cache/sysroot/lib/wasm32-emscripten/libzed.a
    - $ROOT/cache/sysroot/lib/libzed.a
step 2:
  HEADERS: $ROOT/cache/sysroot/include
  HEADERS (cache): PATH=$ROOT/cache/sysroot/include (Path to a file.)
  HEADERS (order): [$ROOT/cache/sysroot/include]
run:
  result: success
