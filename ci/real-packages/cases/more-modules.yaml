title: Further packages are found by CMake's bundled modules
needs: [machine, modules]
platforms: [linux]
languages: [C, CXX]
# Debian's Python, whatever else is on PATH.
cache: {Python_ROOT_DIR: /usr}
matrix:
  - {PACKAGE: BLAS, OPTIONS: ""}
  - {PACKAGE: LAPACK, OPTIONS: ""}
  - {PACKAGE: BZip2, OPTIONS: ""}
  - {PACKAGE: LibLZMA, OPTIONS: ""}
  - {PACKAGE: LibArchive, OPTIONS: ""}
  - {PACKAGE: LibXml2, OPTIONS: ""}
  - {PACKAGE: SQLite3, OPTIONS: ""}
  - {PACKAGE: TIFF, OPTIONS: ""}
  - {PACKAGE: JPEG, OPTIONS: ""}
  - {PACKAGE: EXPAT, OPTIONS: ""}
  - {PACKAGE: Freetype, OPTIONS: ""}
  - {PACKAGE: Fontconfig, OPTIONS: ""}
  - {PACKAGE: OpenGL, OPTIONS: ""}
  - {PACKAGE: GLUT, OPTIONS: ""}
  - {PACKAGE: X11, OPTIONS: ""}
  - {PACKAGE: Vulkan, OPTIONS: ""}
  - {PACKAGE: Iconv, OPTIONS: ""}
  - {PACKAGE: Intl, OPTIONS: ""}
  - {PACKAGE: HDF5, OPTIONS: "COMPONENTS C HL"}
  - {PACKAGE: OpenMP, OPTIONS: ""}
  - {PACKAGE: GTest, OPTIONS: ""}
  - {PACKAGE: Git, OPTIONS: ""}
  - {PACKAGE: Perl, OPTIONS: ""}
  - {PACKAGE: Backtrace, OPTIONS: ""}
  - {PACKAGE: UnixCommands, OPTIONS: ""}
  - {PACKAGE: Python, OPTIONS: "COMPONENTS Interpreter"}
  - {PACKAGE: Patch, OPTIONS: ""}
steps:
  - find_package: $PACKAGE MODULE $OPTIONS REQUIRED
