format: 2
recorded:
  linux native: 3.13-4.5 3.19 every-patch
  macos darwin-target: 3.13-4.5 3.19 every-patch
  windows wine: 3.13-4.5
case: 895347bae85a7059
step 1:
  r: -9223372036854775808
step 2:
  r: 2
step 3:
  r: -2
step 4:
  r: -9223372036854775808
run:
  diagnostics:
    linux 4.4-4.5, macos 4.4-4.5: [author warning at step 1, author warning at step 2, author warning at step 3]
    windows 4.4-4.5: [author warning at step 2, author warning at step 3]
  result: success
