format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
matrix:
  - row: VERSION=1.3.1.7, FILE=libz.so, ASK=QUIET, PRESET=
    case: 0700352eae2f5a5e
    step 2:
      ZLIB::ZLIB (IMPORTED_CONFIGURATIONS): RELEASE
      ZLIB::ZLIB (IMPORTED_LOCATION_RELEASE): $ROOT/lib/libz.so
      ZLIB::ZLIB (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/include
      ZLIB::ZLIB (TYPE): UNKNOWN_LIBRARY
      ZLIB_FOUND: TRUE
      ZLIB_H: '#define ZLIB_VERSION "1.3.1.7"'
      ZLIB_INCLUDE_DIR: $ROOT/include
      ZLIB_INCLUDE_DIRS: $ROOT/include
      ZLIB_LIBRARIES: $ROOT/lib/libz.so
      ZLIB_LIBRARY: $ROOT/lib/libz.so
      ZLIB_LIBRARY_DEBUG: ZLIB_LIBRARY_DEBUG-NOTFOUND
      ZLIB_LIBRARY_RELEASE: $ROOT/lib/libz.so
      ZLIB_MAJOR_VERSION: 1
      ZLIB_MINOR_VERSION: 3
      ZLIB_PATCH_VERSION: 1
      ZLIB_VERSION:
        3.26-4.5: 1.3.1.7
      ZLIB_VERSION_MAJOR: 1
      ZLIB_VERSION_MINOR: 3
      ZLIB_VERSION_PATCH: 1
      ZLIB_VERSION_STRING: 1.3.1.7
      ZLIB_VERSION_TWEAK: 7
    run:
      result: success
  - row: VERSION=1.3.1.1-motley, FILE=libzlibd.so, ASK=1.3.1.1, PRESET=
    case: 8d714accf3a85426
    step 2:
      ZLIB::ZLIB (IMPORTED_CONFIGURATIONS): DEBUG
      ZLIB::ZLIB (IMPORTED_LOCATION_DEBUG): $ROOT/lib/libzlibd.so
      ZLIB::ZLIB (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/include
      ZLIB::ZLIB (TYPE): UNKNOWN_LIBRARY
      ZLIB_FOUND: TRUE
      ZLIB_H: '#define ZLIB_VERSION "1.3.1.1-motley"'
      ZLIB_INCLUDE_DIR: $ROOT/include
      ZLIB_INCLUDE_DIRS: $ROOT/include
      ZLIB_LIBRARIES: $ROOT/lib/libzlibd.so
      ZLIB_LIBRARY: $ROOT/lib/libzlibd.so
      ZLIB_LIBRARY_DEBUG: $ROOT/lib/libzlibd.so
      ZLIB_LIBRARY_RELEASE: ZLIB_LIBRARY_RELEASE-NOTFOUND
      ZLIB_MAJOR_VERSION: 1
      ZLIB_MINOR_VERSION: 3
      ZLIB_PATCH_VERSION: 1
      ZLIB_VERSION:
        3.26-4.5: 1.3.1.1
      ZLIB_VERSION_MAJOR: 1
      ZLIB_VERSION_MINOR: 3
      ZLIB_VERSION_PATCH: 1
      ZLIB_VERSION_STRING: 1.3.1.1
      ZLIB_VERSION_TWEAK: 1
    run:
      result: success
  - row: VERSION=1.2.11.zlib-ng, FILE=libz.so, ASK=COMPONENTS zed, PRESET=
    case: 46d7b53471282bab
    step 2:
      ZLIB::ZLIB (IMPORTED_CONFIGURATIONS):
        3.6-3.25: RELEASE
      ZLIB::ZLIB (IMPORTED_LOCATION_RELEASE):
        3.6-3.25: $ROOT/lib/libz.so
      ZLIB::ZLIB (INTERFACE_INCLUDE_DIRECTORIES):
        3.6-3.25: $ROOT/include
      ZLIB::ZLIB (TYPE):
        3.6-3.25: UNKNOWN_LIBRARY
      ZLIB_FOUND:
        3.6-3.25: TRUE
        3.26-4.5: FALSE
      ZLIB_H: '#define ZLIB_VERSION "1.2.11.zlib-ng"'
      ZLIB_INCLUDE_DIR: $ROOT/include
      ZLIB_INCLUDE_DIRS:
        3.6-3.25: $ROOT/include
      ZLIB_LIBRARIES: $ROOT/lib/libz.so
      ZLIB_LIBRARY: $ROOT/lib/libz.so
      ZLIB_LIBRARY_DEBUG: ZLIB_LIBRARY_DEBUG-NOTFOUND
      ZLIB_LIBRARY_RELEASE: $ROOT/lib/libz.so
      ZLIB_MAJOR_VERSION: 1
      ZLIB_MINOR_VERSION: 2
      ZLIB_PATCH_VERSION: 11
      ZLIB_VERSION:
        3.26-4.5: 1.2.11
      ZLIB_VERSION_MAJOR: 1
      ZLIB_VERSION_MINOR: 2
      ZLIB_VERSION_PATCH: 11
      ZLIB_VERSION_STRING: 1.2.11
      ZLIB_VERSION_TWEAK: ""
    run:
      diagnostics:
        3.26-4.5: [author warning at step 2]
      result: success
  - row: VERSION=1.3, FILE=libz.so, ASK=1.2.5, PRESET=set(ZLIB_LIBRARIES own)
    recorded:
      linux native: 3.6-4.5 3.19 3.27.0 3.27.1 3.27.2 every-patch
    case: 368ae644125735ee
    step 2:
      ZLIB::ZLIB (IMPORTED_CONFIGURATIONS): RELEASE
      ZLIB::ZLIB (IMPORTED_LOCATION_RELEASE): $ROOT/lib/libz.so
      ZLIB::ZLIB (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/include
      ZLIB::ZLIB (TYPE): UNKNOWN_LIBRARY
      ZLIB_FOUND: TRUE
      ZLIB_H: '#define ZLIB_VERSION "1.3"'
      ZLIB_INCLUDE_DIR: $ROOT/include
      ZLIB_INCLUDE_DIRS: $ROOT/include
      ZLIB_LIBRARIES: $ROOT/lib/libz.so
      ZLIB_LIBRARY: $ROOT/lib/libz.so
      ZLIB_LIBRARY_DEBUG: ZLIB_LIBRARY_DEBUG-NOTFOUND
      ZLIB_LIBRARY_RELEASE: $ROOT/lib/libz.so
      ZLIB_MAJOR_VERSION: 1
      ZLIB_MINOR_VERSION: 3
      ZLIB_PATCH_VERSION:
        3.6-3.26 3.27.0 3.27.1 3.27.2: '#define ZLIB_VERSION "1.3"'
        3.27-4.5: ""
      ZLIB_VERSION:
        3.26 3.27.0 3.27.1 3.27.2: 1.3.#define ZLIB_VERSION "1.3"
        3.27-4.5: 1.3
      ZLIB_VERSION_MAJOR: 1
      ZLIB_VERSION_MINOR: 3
      ZLIB_VERSION_PATCH:
        3.6-3.26 3.27.0 3.27.1 3.27.2: '#define ZLIB_VERSION "1.3"'
        3.27-4.5: ""
      ZLIB_VERSION_STRING:
        3.6-3.26 3.27.0 3.27.1 3.27.2: 1.3.#define ZLIB_VERSION "1.3"
        3.27-4.5: 1.3
      ZLIB_VERSION_TWEAK: ""
    run:
      result: success
  - row: VERSION=unknown, FILE=libz.so, ASK=QUIET, PRESET=set(ZLIB_LIBRARY given)
    recorded:
      linux native: 3.6-4.5 3.19 3.27.0 3.27.1 3.27.2 every-patch
    case: dd4a26ac03fe86b7
    step 2:
      ZLIB::ZLIB (IMPORTED_LOCATION): given
      ZLIB::ZLIB (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/include
      ZLIB::ZLIB (TYPE): UNKNOWN_LIBRARY
      ZLIB_FOUND: TRUE
      ZLIB_H: '#define ZLIB_VERSION "unknown"'
      ZLIB_INCLUDE_DIR: $ROOT/include
      ZLIB_INCLUDE_DIRS: $ROOT/include
      ZLIB_LIBRARIES: given
      ZLIB_LIBRARY: given
      ZLIB_MAJOR_VERSION:
        3.6-3.26 3.27.0 3.27.1 3.27.2: '#define ZLIB_VERSION "unknown"'
        3.27-4.5: ""
      ZLIB_MINOR_VERSION:
        3.6-3.26 3.27.0 3.27.1 3.27.2: '#define ZLIB_VERSION "unknown"'
        3.27-4.5: ""
      ZLIB_PATCH_VERSION:
        3.6-3.26 3.27.0 3.27.1 3.27.2: '#define ZLIB_VERSION "unknown"'
        3.27-4.5: ""
      ZLIB_VERSION:
        3.26 3.27.0 3.27.1 3.27.2: '#define ZLIB_VERSION "unknown".#define ZLIB_VERSION "unknown".#define ZLIB_VERSION "unknown"'
        3.27-4.5: ""
      ZLIB_VERSION_MAJOR:
        3.6-3.26 3.27.0 3.27.1 3.27.2: '#define ZLIB_VERSION "unknown"'
        3.27-4.5: ""
      ZLIB_VERSION_MINOR:
        3.6-3.26 3.27.0 3.27.1 3.27.2: '#define ZLIB_VERSION "unknown"'
        3.27-4.5: ""
      ZLIB_VERSION_PATCH:
        3.6-3.26 3.27.0 3.27.1 3.27.2: '#define ZLIB_VERSION "unknown"'
        3.27-4.5: ""
      ZLIB_VERSION_STRING:
        3.6-3.26 3.27.0 3.27.1 3.27.2: '#define ZLIB_VERSION "unknown".#define ZLIB_VERSION "unknown".#define ZLIB_VERSION "unknown"'
        3.27-4.5: ""
      ZLIB_VERSION_TWEAK: ""
    run:
      result: success
  - row: VERSION=1.2.8, FILE=none, ASK=QUIET, PRESET=
    case: 2ba184ce427e3cfe
    step 2:
      ZLIB_FOUND: FALSE
      ZLIB_H: '#define ZLIB_VERSION "1.2.8"'
      ZLIB_INCLUDE_DIR: $ROOT/include
      ZLIB_LIBRARIES: ZLIB_LIBRARY-NOTFOUND
      ZLIB_LIBRARY: ZLIB_LIBRARY-NOTFOUND
      ZLIB_LIBRARY_DEBUG: ZLIB_LIBRARY_DEBUG-NOTFOUND
      ZLIB_LIBRARY_RELEASE: ZLIB_LIBRARY_RELEASE-NOTFOUND
      ZLIB_MAJOR_VERSION: 1
      ZLIB_MINOR_VERSION: 2
      ZLIB_PATCH_VERSION: 8
      ZLIB_VERSION:
        3.26-4.5: 1.2.8
      ZLIB_VERSION_MAJOR: 1
      ZLIB_VERSION_MINOR: 2
      ZLIB_VERSION_PATCH: 8
      ZLIB_VERSION_STRING: 1.2.8
      ZLIB_VERSION_TWEAK: ""
    run:
      result: success
  - row: VERSION=1.2.8, FILE=libz.so, ASK=QUIET, PRESET=set(CMAKE_BUILD_TYPE Debug) set(ZLIB_LIBRARY_DEBUG given)
    case: 64464cb2f2ff6f08
    step 2:
      ZLIB::ZLIB (IMPORTED_CONFIGURATIONS): RELEASE;DEBUG
      ZLIB::ZLIB (IMPORTED_LOCATION_DEBUG): given
      ZLIB::ZLIB (IMPORTED_LOCATION_RELEASE): $ROOT/lib/libz.so
      ZLIB::ZLIB (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/include
      ZLIB::ZLIB (TYPE): UNKNOWN_LIBRARY
      ZLIB_FOUND: TRUE
      ZLIB_H: '#define ZLIB_VERSION "1.2.8"'
      ZLIB_INCLUDE_DIR: $ROOT/include
      ZLIB_INCLUDE_DIRS: $ROOT/include
      ZLIB_LIBRARIES: optimized;$ROOT/lib/libz.so;debug;given
      ZLIB_LIBRARY: optimized;$ROOT/lib/libz.so;debug;given
      ZLIB_LIBRARY_DEBUG: given
      ZLIB_LIBRARY_RELEASE: $ROOT/lib/libz.so
      ZLIB_MAJOR_VERSION: 1
      ZLIB_MINOR_VERSION: 2
      ZLIB_PATCH_VERSION: 8
      ZLIB_VERSION:
        3.26-4.5: 1.2.8
      ZLIB_VERSION_MAJOR: 1
      ZLIB_VERSION_MINOR: 2
      ZLIB_VERSION_PATCH: 8
      ZLIB_VERSION_STRING: 1.2.8
      ZLIB_VERSION_TWEAK: ""
    run:
      result: success
