format: 2
recorded:
  linux native: 3.8-4.5 3.19 every-patch
  macos darwin-target: 3.8-4.5 3.19 every-patch
  windows wine: 3.8-4.5
case: 6623a54951f6914d
step 1:
  r: 2021-01-01T13:04:05Z
step 2:
  r: 2021-01-01T18:34:05
step 3:
  r: 21 001 01 00 5 1609506245 Fri Jan % %q %
step 4:
  r:
    3.8-3.9: "%A %B|%V|%f|%z %Z"
    3.10-3.21: Friday January|%V|%f|%z %Z
    3.22: Friday January|53|%f|%z %Z
    3.23-3.25: Friday January|53|000000|%z %Z
    3.26-4.5: Friday January|53|000000|+0000 GMT
step 5:
  r:
    3.8-3.25: 18 %z %Z
    3.26-4.5: 18 +0530 ZED
step 6:
  r:
    3.8-3.25: 18 %z %Z
    3.26-4.5: 18 +0530 ZED
run:
  diagnostics: [error at step 6]
  result: error
