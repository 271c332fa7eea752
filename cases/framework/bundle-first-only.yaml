title: Only the first bundle of a name is opened, and its program is spelt as it was asked for
rules: [framework.bundle-program]
platforms: [macos]
needs: [real-mac]
tree:
  empty/Zed.app/:
  file/Zed.app:
  whole/Zed.app/Contents/MacOS/zed-main: {executable: true}
  whole/Zed.app/Contents/Info.plist: |
    <?xml version="1.0" encoding="UTF-8"?>
    <plist version="1.0"><dict><key>CFBundleExecutable</key><string>zed-main</string></dict></plist>
cache: {CMAKE_FIND_APPBUNDLE: ONLY}
steps:
  - find_program: AFTER_EMPTY Zed PATHS $ROOT/empty $ROOT/whole NO_DEFAULT_PATH
    expect: {AFTER_EMPTY: NOTFOUND}
  - find_program: AFTER_FILE Zed PATHS $ROOT/file $ROOT/whole NO_DEFAULT_PATH
    expect: {AFTER_FILE: NOTFOUND}
  - find_program: LOWER zed PATHS $ROOT/none $ROOT/whole NO_DEFAULT_PATH
    expect: {LOWER: $ROOT/whole/zed.app/Contents/MacOS/zed-main}
