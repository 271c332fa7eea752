format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: b50c27bc5d5dd691
step 1:
  R:
    linux, macos, windows 3.10-4.5: 1;4;6;8;10;11
    windows 3.6-3.9: 1;4;8;10;11
run:
  result: success
