format: 2
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.6 3.18 3.31-4.0 4.3-4.5
step 1:
  r: $ROOT/link
step 2:
  r:
    linux, macos, windows 4.0-4.5: $ROOT/real/sub
    windows 3.6-3.31: $ROOT/link
step 3:
  r: $ROOT
step 4:
  r: $ROOT/link/missing
step 5:
  r:
    linux, macos: $ROOT/real/x
    windows: $HOME/x
step 6:
  r:
    3.6-3.14: x
    3.15-4.5: ../x
run:
  result: success
