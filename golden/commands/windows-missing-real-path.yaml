format: 1
recorded:
  windows wine: 3.6-4.5
step 1:
  dots:
    3.6-3.31: $ROOT/missing
    4.0-4.5: $ROOT/missing/...
  rooted:
    3.6-3.31: drive:/zed/missing
    4.0-4.5: /zed/missing
run:
  result: success
