title: Well-known packages are found by CMake's bundled modules
needs: [machine, modules]
platforms: [linux]
languages: [C, CXX]
# Debian's Python, whatever else is on PATH.
cache: {Python3_ROOT_DIR: /usr}
matrix:
  - {PACKAGE: ZLIB, OPTIONS: ""}
  - {PACKAGE: PNG, OPTIONS: ""}
  - {PACKAGE: OpenSSL, OPTIONS: ""}
  - {PACKAGE: CURL, OPTIONS: ""}
  - {PACKAGE: Threads, OPTIONS: ""}
  - {PACKAGE: Protobuf, OPTIONS: ""}
  - {PACKAGE: PkgConfig, OPTIONS: ""}
  - {PACKAGE: Python3, OPTIONS: "COMPONENTS Interpreter Development"}
steps:
  - find_package: $PACKAGE MODULE $OPTIONS REQUIRED
