title: A bundle that declares no executable has one of its own name
rules: [framework.bundle-program]
platforms: [macos]
needs: [real-mac]
tree: {a/Zed.app/Contents/MacOS/Zed: {executable: true}}
steps:
  - find_program: ZED Zed PATHS $ROOT/a
    expect: {ZED: $ROOT/a/Zed.app/Contents/MacOS/Zed}
