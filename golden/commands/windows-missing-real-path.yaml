format: 2
recorded:
  windows wine: 3.6-4.5 3.11.0 every-patch
case: c374cb86a2f67439
step 1:
  dots:
    3.6-3.31: $ROOT/missing/a
    3.11.0 4.0-4.5: $ROOT/missing./a/...
  rooted:
    3.6-3.31: drive:/zed/missing
    3.11.0 4.0-4.5: /zed/missing
run:
  result: success
