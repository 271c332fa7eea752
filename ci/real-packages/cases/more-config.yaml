title: Further packages are found by their config files
needs: [machine, modules]
platforms: [linux]
languages: [C, CXX]
matrix:
  - {PACKAGE: Catch2, OPTIONS: ""}
  - {PACKAGE: doctest, OPTIONS: ""}
  - {PACKAGE: range-v3, OPTIONS: ""}
  - {PACKAGE: Ceres, OPTIONS: ""}
  - {PACKAGE: DBus1, OPTIONS: ""}
  - {PACKAGE: Imath, OPTIONS: ""}
  - {PACKAGE: OpenEXR, OPTIONS: ""}
  - {PACKAGE: Poco, OPTIONS: "COMPONENTS Net JSON"}
  - {PACKAGE: PulseAudio, OPTIONS: ""}
  - {PACKAGE: Snappy, OPTIONS: ""}
  - {PACKAGE: VulkanHeaders, OPTIONS: ""}
  - {PACKAGE: assimp, OPTIONS: ""}
  - {PACKAGE: benchmark, OPTIONS: ""}
  - {PACKAGE: cJSON, OPTIONS: ""}
  - {PACKAGE: cereal, OPTIONS: ""}
  - {PACKAGE: double-conversion, OPTIONS: ""}
  - {PACKAGE: draco, OPTIONS: ""}
  - {PACKAGE: expat, OPTIONS: ""}
  - {PACKAGE: FlatBuffers, OPTIONS: ""}
  - {PACKAGE: gflags, OPTIONS: ""}
  - {PACKAGE: glfw3, OPTIONS: ""}
  - {PACKAGE: glog, OPTIONS: ""}
  - {PACKAGE: gRPC, OPTIONS: ""}
  - {PACKAGE: leveldb, OPTIONS: ""}
  - {PACKAGE: pugixml, OPTIONS: ""}
  - {PACKAGE: tinyxml2, OPTIONS: ""}
  - {PACKAGE: CLI11, OPTIONS: ""}
  - {PACKAGE: Microsoft.GSL, OPTIONS: ""}
  - {PACKAGE: RapidJSON, OPTIONS: ""}
  - {PACKAGE: glm, OPTIONS: ""}
  - {PACKAGE: ECM, OPTIONS: ""}
  - {PACKAGE: FreeGLUT, OPTIONS: ""}
steps:
  - find_package: $PACKAGE CONFIG $OPTIONS REQUIRED
