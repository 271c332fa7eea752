format: 1
recorded:
  windows wine: 3.6-4.5
step 1:
  ZED: $ROOT/drive/Program Files/zed.h
  ZED (cache): FILEPATH=$ROOT/drive/Program Files/zed.h (Path to a file.)
run:
  result: success
