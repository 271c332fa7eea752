format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 75ea2fb95fa12b46
step 1:
  r:
    3.6-3.31: /a/b/
    4.0-4.5: //a/b
step 2:
  r: a/b
step 3:
  r:
    linux 3.6-3.9 3.11-4.5, macos 3.6-3.9 3.11-4.5: a\b
    linux 3.10, macos 3.10, windows: b
run:
  result: success
