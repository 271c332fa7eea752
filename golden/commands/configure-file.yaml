format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 95a95685a244a55f
step 1:
  r:
    linux, macos: 23646566696e65206120220a220a
    windows: 23646566696e65206120220d0a220d0a
step 2:
  r: 23646566696e652061205c220d0a247b617d0d0a
step 3:
  r: 23636d616b65646566696e652061204061400d0a247b617d
run:
  diagnostics: [author warning at step 4, error, error at step 5]
  result: error
