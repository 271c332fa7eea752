format: 2
recorded:
  linux native: 3.6-4.5 3.9.0 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.9.0 3.19 every-patch
case: 097e2f9715f7c57b
step 1:
  ORDER:
    3.6-3.11: $ROOT/prefix/include/zed.h;HEADER-NOTFOUND;HEADER-NOTFOUND;HEADER-NOTFOUND;HEADER-NOTFOUND
    3.9.0 3.12-3.26: $ROOT/variable/include/zed.h;$ROOT/environment/include/zed.h;$ROOT/prefix/include/zed.h;HEADER-NOTFOUND;HEADER-NOTFOUND
    3.27-4.5: $ROOT/variable/include/zed.h;$ROOT/upper-variable/include/zed.h;$ROOT/environment/include/zed.h;$ROOT/upper-environment/include/zed.h;$ROOT/prefix/include/zed.h
run:
  result: success
