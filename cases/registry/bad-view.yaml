title: A missing or unknown view is an error
rules: [registry.view-argument]
platforms: [linux]
matrix: {VIEW: ["", host]}
steps:
  - find_path: ZED NAMES zed.h REGISTRY_VIEW $VIEW
    fails: ">=3.24"
