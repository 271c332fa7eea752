title: The CMP0074 warning comes once for each variable in each directory
rules: [find_package.package-root-policy]
minimum: 3.10
tree:
  sub/CMakeLists.txt: find_package(Zed QUIET)
steps:
  - code: set(Zed_ROOT one)
  - find_package: Zed QUIET
  - find_package: Zed QUIET
  - code: set(Zed_ROOT two)
  - find_package: Zed QUIET
  - code: add_subdirectory("$ROOT/sub" sub)
