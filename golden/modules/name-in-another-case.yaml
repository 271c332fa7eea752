format: 2
recorded:
  windows wine: 3.6-4.5 every-patch
case: fdbacb523710921e
step 1:
  FILE:
    3.6-3.31: $ROOT/Mine/Helper.cmake
    4.0-4.5: $ROOT/mine/Helper.cmake
step 2:
  FILE:
    3.6-3.31: $ROOT/Mine/Helper.cmake
    4.0-4.5: $ROOT/mine/helper.cmake
step 3:
  zed_FOUND: TRUE
step 7:
  FILE:
    3.6-3.31: $ROOT/Mine/Helper.cmake
    4.0-4.5: $ROOT/Mine/helper.cmake
  HELPED: xxyyzx
step 9:
  ZLIB_FOUND: FALSE
run:
  diagnostics:
    3.17-4.3: [author warning at step 9]
    4.4-4.5:
      - author warning at step 2
      - author warning at step 3
      - author warning at step 5
      - author warning at step 6
      - author warning at step 8
      - author warning at step 9
      - author warning at step 9
  result: success
