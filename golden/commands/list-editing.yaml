format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: bb2db5b58f6157b3
step 2:
  r: a\;b;;c;c
step 3:
  r: a;b;;c;x;y;c
step 4:
  r: a;b;c;x;y;c
step 5:
  r: a;b;c;x;y
step 6:
  r: b;c;x
step 7:
  r: x;c;b
step 8:
  r: c
step 9:
  r: c
run:
  diagnostics: [error at step 9]
  result: error
