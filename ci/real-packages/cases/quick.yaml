title: Several packages are found in one project
needs: [machine, modules]
platforms: [linux]
languages: [C, CXX]
steps:
  - find_package: absl CONFIG REQUIRED
  - find_package: OpenSSL MODULE REQUIRED
  - find_package: Qt6 CONFIG COMPONENTS Widgets REQUIRED
  - find_package: zstd CONFIG REQUIRED
