format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.6-4.5
step 1:
  left:
    linux, macos: directory/inside;file
    windows: file/inside
run:
  diagnostics:
    linux, macos: [error at step 1]
  result:
    linux, macos: error
    windows: success
