title: An Emscripten-shaped root has the top as its only prefix
rules: [cross.emscripten]
platforms: [linux]
toolchain: |
  set(CMAKE_SYSTEM_NAME Generic)
  list(APPEND CMAKE_FIND_ROOT_PATH $ROOT/cache/sysroot)
  list(APPEND CMAKE_SYSTEM_PREFIX_PATH /)
  set(CMAKE_LIBRARY_ARCHITECTURE wasm32-emscripten)
  set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
  set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
tree:
  cache/sysroot/lib/wasm32-emscripten/libzed.a:
  cache/sysroot/lib/libzed.a:
  cache/sysroot/libzed.a:
  cache/sysroot/usr/lib/libzed.a:
  cache/sysroot/include/zed.h:
  cache/sysroot/zed.h:
steps:
  - find_library: LIBRARY zed
    order: true
  - find_path: HEADERS zed.h
    order: true
