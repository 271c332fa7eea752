title: On Windows, globs ignore letter case and text files end their lines in CRLF
rules: [commands.file, commands.configure_file]
platforms: [windows]
tree:
  g/Zed.H:
  in: "a\nb"
steps:
  - code: file(GLOB found RELATIVE $ROOT $ROOT/g/z*.h)
    observe: [found]
  - code: |
      file(WRITE $ROOT/written "a\nb")
      file(READ $ROOT/written written HEX)
      configure_file($ROOT/in $ROOT/configured)
      file(READ $ROOT/configured configured HEX)
    observe: [written, configured]
