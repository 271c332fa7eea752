title: On Windows, READ drops two carriage returns from a line's end
rules: [commands.file]
platforms: [windows]
tree:
  f: {hex: "610d0d0a62"}
steps:
  - code: |
      file(READ $ROOT/f text)
      string(LENGTH "${text}" length)
    observe: [length]
