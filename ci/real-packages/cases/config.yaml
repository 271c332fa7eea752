title: Well-known packages are found by their config files
needs: [machine, modules]
platforms: [linux]
languages: [C, CXX]
matrix:
  - {PACKAGE: fmt, OPTIONS: ""}
  - {PACKAGE: spdlog, OPTIONS: ""}
  - {PACKAGE: Eigen3, OPTIONS: ""}
  - {PACKAGE: nlohmann_json, OPTIONS: ""}
  - {PACKAGE: yaml-cpp, OPTIONS: ""}
  - {PACKAGE: GTest, OPTIONS: ""}
  - {PACKAGE: absl, OPTIONS: ""}
  - {PACKAGE: Boost, OPTIONS: "COMPONENTS filesystem thread program_options"}
  - {PACKAGE: Qt5, OPTIONS: "COMPONENTS Widgets Network"}
  - {PACKAGE: Qt6, OPTIONS: "COMPONENTS Widgets Network"}
  - {PACKAGE: zstd, OPTIONS: ""}
  - {PACKAGE: TBB, OPTIONS: ""}
  - {PACKAGE: SDL2, OPTIONS: ""}
steps:
  - find_package: $PACKAGE CONFIG $OPTIONS REQUIRED
