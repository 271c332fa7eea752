format: 2
recorded:
  windows wine: 3.6-4.5 every-patch
case: 72c10aee989dc6b2
step 1:
  DRIVE: $ROOT/root/opt/a
  DRIVE (cache): PATH=$ROOT/root/opt/a (Path to a file.)
step 2:
  NO_DRIVE: $ROOT/root/opt/a
  NO_DRIVE (cache): PATH=$ROOT/root/opt/a (Path to a file.)
step 3:
  NETWORK: $ROOT/root/server/share
  NETWORK (cache): PATH=$ROOT/root/server/share (Path to a file.)
step 4:
  TOP: $ROOT/root
  TOP (cache): PATH=$ROOT/root (Path to a file.)
step 5:
  INSIDE_IN_OTHER_CASE:
    3.6-3.31: $ROOT/root/Inside
    4.0-4.5: $ROOT/ROOT/inside
  INSIDE_IN_OTHER_CASE (cache):
    3.6-3.31: PATH=$ROOT/root/Inside (Path to a file.)
    4.0-4.5: PATH=$ROOT/ROOT/inside (Path to a file.)
run:
  result: success
