title: The CMP0074 warning is not repeated for the same value
rules: [find_package.package-root-policy]
minimum: 3.10
platforms: [linux]
steps:
  - code: set(Zed_ROOT one)
  - find_package: Zed QUIET
  - find_package: Zed QUIET
  - code: set(Zed_ROOT two)
  - find_package: Zed QUIET
