title: A bundle's program is the executable that its Info.plist names
rules: [framework.bundle-program, framework.bundle-modes]
platforms: [macos]
needs: [real-mac]
tree:
  a/Zed: {executable: true}
  b/Zed.app/Contents/MacOS/zed-main: {executable: true}
  b/Zed.app/Contents/Info.plist: |
    <?xml version="1.0" encoding="UTF-8"?>
    <plist version="1.0"><dict>
      <key>CFBundleExecutable</key>
      <string>zed-main</string>
    </dict></plist>
cache: {CMAKE_APPBUNDLE_PATH: [$ROOT/a, $ROOT/b]}
steps:
  - find_program: FIRST Zed
    expect: {FIRST: $ROOT/b/Zed.app/Contents/MacOS/zed-main}
  - code: set(CMAKE_FIND_APPBUNDLE LAST)
  - find_program: LAST Zed
    expect: {LAST: $ROOT/a/Zed}
  - code: set(CMAKE_FIND_APPBUNDLE NEVER)
  - find_program: NEVER Zed NO_DEFAULT_PATH PATHS $ROOT/b
    expect: {NEVER: NEVER-NOTFOUND}
