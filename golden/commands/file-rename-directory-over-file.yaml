format: 1
recorded:
  linux native: 3.6-4.5
  windows wine: 3.6-4.5
step 1:
  left:
    linux: directory/inside;file
    windows: file/inside
run:
  diagnostics:
    linux: [error at step 1]
  result:
    linux: error
    windows: success
