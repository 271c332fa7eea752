format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: af58e4aab18d3863
step 1:
  BELOW: $ROOT/root/sub
  BELOW (cache): PATH=$ROOT/root/sub (Path to a file.)
step 2:
  SIMILAR_NAME: SIMILAR_NAME-NOTFOUND
  SIMILAR_NAME (cache): PATH=SIMILAR_NAME-NOTFOUND (Path to a file.)
step 3:
  ITSELF:
    3.6-3.22: ITSELF-NOTFOUND
    3.23-4.5: $ROOT/root
  ITSELF (cache):
    3.6-3.22: PATH=ITSELF-NOTFOUND (Path to a file.)
    3.23-4.5: PATH=$ROOT/root (Path to a file.)
run:
  result: success
