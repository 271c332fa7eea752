format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 1:
  ORDER:
    3.6-3.11: $ROOT/prefix/include/zed.h;HEADER-NOTFOUND;HEADER-NOTFOUND;HEADER-NOTFOUND;HEADER-NOTFOUND
    3.12-3.26: $ROOT/variable/include/zed.h;$ROOT/environment/include/zed.h;$ROOT/prefix/include/zed.h;HEADER-NOTFOUND;HEADER-NOTFOUND
    3.27-4.5: $ROOT/variable/include/zed.h;$ROOT/upper-variable/include/zed.h;$ROOT/environment/include/zed.h;$ROOT/upper-environment/include/zed.h;$ROOT/prefix/include/zed.h
run:
  result: success
