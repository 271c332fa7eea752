title: Packages from science, graphics and networking are found by their config files
needs: [machine, modules]
platforms: [linux]
languages: [C, CXX]
matrix:
  - {PACKAGE: Bullet, OPTIONS: ""}
  - {PACKAGE: CGAL, OPTIONS: ""}
  - {PACKAGE: CapnProto, OPTIONS: ""}
  - {PACKAGE: FLTK, OPTIONS: ""}
  - {PACKAGE: LLVM, OPTIONS: ""}
  - {PACKAGE: NLopt, OPTIONS: ""}
  - {PACKAGE: OpenJPEG, OPTIONS: ""}
  - {PACKAGE: Qt6, OPTIONS: "COMPONENTS Quick"}
  - {PACKAGE: RocksDB, OPTIONS: ""}
  - {PACKAGE: SFML, OPTIONS: "COMPONENTS graphics"}
  - {PACKAGE: ccd, OPTIONS: ""}
  - {PACKAGE: cpprestsdk, OPTIONS: ""}
  - {PACKAGE: cppzmq, OPTIONS: ""}
  - {PACKAGE: fcl, OPTIONS: ""}
  - {PACKAGE: geos, OPTIONS: ""}
  - {PACKAGE: harfbuzz, OPTIONS: ""}
  - {PACKAGE: hwy, OPTIONS: ""}
  - {PACKAGE: libssh, OPTIONS: ""}
  - {PACKAGE: libwebsockets, OPTIONS: ""}
  - {PACKAGE: mimalloc, OPTIONS: ""}
  - {PACKAGE: mongoc-1.0, OPTIONS: ""}
  - {PACKAGE: msgpack, OPTIONS: ""}
  - {PACKAGE: netCDF, OPTIONS: ""}
  - {PACKAGE: octomap, OPTIONS: ""}
  - {PACKAGE: orocos_kdl, OPTIONS: ""}
  - {PACKAGE: proj, OPTIONS: ""}
  - {PACKAGE: simdjson, OPTIONS: ""}
  - {PACKAGE: tomlplusplus, OPTIONS: ""}
  - {PACKAGE: urdfdom, OPTIONS: ""}
  - {PACKAGE: websocketpp, OPTIONS: ""}
  - {PACKAGE: xsimd, OPTIONS: ""}
steps:
  - find_package: $PACKAGE CONFIG $OPTIONS
