format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 440d7065b6e7244e
step 1:
  r:
    linux 3.19-4.5, macos 3.19-4.5, windows 4.0-4.5: $ROOT/real/sub
    windows 3.20-3.31: $ROOT/link
step 2:
  r:
    linux 3.19-4.5, macos 3.19-4.5: $ROOT/real/sub
    windows 3.20: $ROOT/link
    windows 3.21-4.5: $HOME/sub
step 3:
  r:
    3.19-3.26 3.28-4.5: $ROOT/~/sub
    linux 3.27, macos 3.27: $ROOT/real/sub
    windows 3.27: $HOME/sub
step 4:
  r:
    3.19-4.5: $ROOT/link/missing
run:
  diagnostics:
    3.6-3.18: [error at step 1, error at step 2, error at step 3, error at step 4]
    3.19-3.20: [error at step 2]
    linux 3.31-4.5, macos 3.31-4.5: [author warning at step 3, author warning at step 4]
    windows 3.31-4.5: [author warning at step 2, author warning at step 3, author warning at step 4]
  result:
    3.6-3.20: error
    3.21-4.5: success
