title: Program Files on the system drive is a prefix if it exists
rules: [platform.windows-system-drive]
platforms: [windows]
toolchain: set(ENV{SystemDrive} "$ROOT/drive") # Wine resets it when a process starts
tree:
  drive/Program Files/zed.h:
steps:
  - find_file: ZED zed.h
    expect: {ZED: $ROOT/drive/Program Files/zed.h}
