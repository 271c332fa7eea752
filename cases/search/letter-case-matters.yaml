title: A volume that minds letter case hides a name in another case
rules: [find_library.literal-name]
platforms: [linux, macos]
needs: [minding-case]
tree: {a/Zed.h: , a/libZed.so: , a/Zed: {executable: true}}
cache: {CMAKE_PREFIX_PATH: $ROOT/a}
steps:
  - find_path: A_PATH zed.h
    expect: {A_PATH: A_PATH-NOTFOUND}
  - find_library: A_LIBRARY zed
    expect: {A_LIBRARY: A_LIBRARY-NOTFOUND}
  - find_program: A_PROGRAM zed
    expect: {A_PROGRAM: A_PROGRAM-NOTFOUND}
