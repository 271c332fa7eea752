format: 2
recorded:
  windows wine: 3.6-4.5 every-patch
case: ad4073daf63f26eb
step 1:
  ZED: $ROOT/drive/Program Files/zed.h
  ZED (cache): FILEPATH=$ROOT/drive/Program Files/zed.h (Path to a file.)
run:
  result: success
