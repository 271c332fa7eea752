format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: 7f8e2f5a022e5244
step 1:
  r: $ROOT/bin/zed
  rest: "  -x y"
step 2:
  r: $ROOT/my bin/zed
step 3:
  r:
    3.6-3.9: $ROOT/my bin/zed
    3.10-4.5: ""
  rest:
    3.6-3.9: " -a"
    3.10-4.5: "  -x y"
step 4:
  r:
    3.6-3.9: ""
    3.10-4.5: $ROOT/my bin/zed
  rest:
    3.6-3.9: " -a"
    3.10-4.5: " -b"
run:
  result: success
