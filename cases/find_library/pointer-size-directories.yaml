title: The pointer size and ABI choose between lib64, lib32 and libx32
rules: [find_library.lib64, find_library.lib32, find_library.libx32]
tree: {a/lib/$SHARED(zed): , a/lib64/$SHARED(zed): , a/lib32/$SHARED(zed): , a/libx32/$SHARED(zed): }
cache: {CMAKE_PREFIX_PATH: $ROOT/a}
steps:
  - code: |
      foreach(kind LIB64 LIB32 LIBX32)
        set_property(GLOBAL PROPERTY FIND_LIBRARY_USE_${kind}_PATHS TRUE)
      endforeach()
  - find_library: UNKNOWN zed
    expect: {UNKNOWN: $ROOT/a/lib/$SHARED(zed)}
  - code: set(CMAKE_SIZEOF_VOID_P 8)
  - find_library: EIGHT zed
    expect: {EIGHT: $ROOT/a/lib64/$SHARED(zed)}
  - code: set(CMAKE_SIZEOF_VOID_P 4)
  - find_library: FOUR zed
  - code: set(CMAKE_INTERNAL_PLATFORM_ABI "ELF X32")
  - find_library: X32 zed
