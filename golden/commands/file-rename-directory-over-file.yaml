format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: f28725fa36cb0ddf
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
