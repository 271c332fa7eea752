title: A package below a relative root is judged by the version file beside it
rules: [regressions.relative-root]
releases: ">=3.12"
tree:
  a: {package: Zed, version: 1.2}
steps:
  # The build directory is the working directory.
  - code: |
      file(COPY "$ROOT/a" DESTINATION "${CMAKE_BINARY_DIR}")
      set(Zed_ROOT a)
  - find_package: Zed 1 QUIET
