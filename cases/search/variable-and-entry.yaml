title: CMP0125 and CMP0126 decide between a normal variable and a cache entry
rules: [search.consistent-results, search.normal-variable-kept]
matrix: {CONSISTENT: [OLD, NEW], KEPT: [OLD, NEW]}
tree: {a/zed.h: , cached/zed.h: , normal/zed.h: }
cache: {UNTYPED: $ROOT/cached/zed.h, UNTYPED_BEHIND_FAILURE: $ROOT/cached/zed.h, CMAKE_INCLUDE_PATH: $ROOT/a, CMAKE_WARN_DEPRECATED: OFF}
steps:
  - code: |
      if(POLICY CMP0125)
        cmake_policy(SET CMP0125 $CONSISTENT)
        cmake_policy(SET CMP0126 $KEPT)
      endif()
      set(TYPED $ROOT/cached/zed.h CACHE FILEPATH "typed")
      set(TYPED $ROOT/normal/zed.h)
      set(UNTYPED $ROOT/normal/zed.h)
      set(UNTYPED_BEHIND_FAILURE NOTFOUND)
      set(FAILED NOTFOUND)
      set(ODD_SPELLING $ROOT/a/../normal//zed.h)
  - find_file: TYPED zed.h
  - find_file: UNTYPED zed.h
  - find_file: UNTYPED_BEHIND_FAILURE zed.h
  - find_file: FAILED zed.h
  - find_file: ODD_SPELLING zed.h
  - code: |
      foreach(name TYPED UNTYPED UNTYPED_BEHIND_FAILURE FAILED ODD_SPELLING)
        unset(${name} CACHE)
        list(APPEND LEFT "${name}=${${name}}")
      endforeach()
    observe: [LEFT]
