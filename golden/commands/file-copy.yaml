format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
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
