title: Program Files on the system drive is a prefix if it exists
rules: [platform.windows-system-drive]
platforms: [windows]
needs: [real-windows] # Wine sets SystemDrive itself
env: {SystemDrive: $ROOT/drive}
tree:
  drive/Program Files/zed.h:
steps:
  - find_file: ZED zed.h
    expect: {ZED: $ROOT/drive/Program Files/zed.h}
