format: 2
recorded:
  linux native: 3.6-4.5 3.19 4.0.0 every-patch
  macos darwin-target: 3.6-4.5 3.19 4.0.0 every-patch
  windows wine: 3.6-4.5
case: 3c74f2837fad1f1f
step 1:
  r: $ROOT/link
step 2:
  r:
    linux, macos, windows 4.0-4.5: $ROOT/real/sub
    windows 3.6-3.31: $ROOT/link
step 3:
  r:
    3.6-4.5: $ROOT
    4.0.0: $ROOT/real
step 4:
  r: $ROOT/link/missing
step 5:
  r:
    linux, macos: $ROOT/real/x
    windows: $HOME/x
step 6:
  r:
    3.6-3.14: x
    3.15-4.5 4.0.0: ../x
run:
  result: success
