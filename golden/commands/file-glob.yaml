format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 6c47942cec7be1fa
step 1:
  r: .x.c;a.h;b.c;s
step 2:
  r: .x.c;b.c
step 3:
  r: $ROOT/g/s/t.c
step 4:
  r:
    3.6-3.11: b.c;.x.c;a.h;b.c
    3.12-4.5: .x.c;a.h;b.c
step 5:
  r: ""
run:
  result: success
