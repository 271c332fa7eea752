format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: e168e9f0275e2050
step 1:
  r: s/a.h;s/b.c;s/skip/d.h;s/sub/c.h
step 2:
  r: a.h;sub/c.h
step 3:
  r:
    3.6-3.14: ""
    3.15-4.5: z;z.1
run:
  diagnostics:
    3.6-3.14: [error at step 3, error at step 4]
    3.15-4.5: [error at step 4]
  result: error
