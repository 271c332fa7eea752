title: A search overwrites a normal <Pkg>_DIR, or removes it under the old CMP0126
rules: [find_package.dir-normal-variable]
matrix: {MINIMUM: [3.6, 3.6...3.21]}
releases: ">=3.12"
tree:
  a/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - code: |
      cmake_policy(VERSION $MINIMUM)
      set(Zed_DIR "$ROOT/nowhere")
      find_package(Zed)
      find_package(Yak QUIET)
      unset(Zed_DIR CACHE)
      unset(Yak_DIR CACHE)
    observe: [Zed_DIR, Yak_DIR]
