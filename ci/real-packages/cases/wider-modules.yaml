title: Tools and toolkits are found by CMake's bundled modules
needs: [machine, modules]
platforms: [linux]
languages: [C, CXX]
matrix:
  - {PACKAGE: ALSA, OPTIONS: ""}
  - {PACKAGE: BISON, OPTIONS: ""}
  - {PACKAGE: FLEX, OPTIONS: ""}
  - {PACKAGE: SWIG, OPTIONS: ""}
  - {PACKAGE: Gettext, OPTIONS: ""}
  - {PACKAGE: GIF, OPTIONS: ""}
  - {PACKAGE: GLEW, OPTIONS: ""}
  - {PACKAGE: GSL, OPTIONS: ""}
  - {PACKAGE: GnuTLS, OPTIONS: ""}
  - {PACKAGE: ICU, OPTIONS: "COMPONENTS uc"}
  - {PACKAGE: LibXslt, OPTIONS: ""}
  - {PACKAGE: Lua, OPTIONS: ""}
  - {PACKAGE: MPI, OPTIONS: ""}
  - {PACKAGE: OpenAL, OPTIONS: ""}
  - {PACKAGE: PostgreSQL, OPTIONS: ""}
  - {PACKAGE: XercesC, OPTIONS: ""}
  - {PACKAGE: wxWidgets, OPTIONS: "COMPONENTS base"}
  - {PACKAGE: FLTK, OPTIONS: ""}
  - {PACKAGE: Patch, OPTIONS: ""}
  - {PACKAGE: UnixCommands, OPTIONS: ""}
steps:
  - find_package: $PACKAGE MODULE $OPTIONS
