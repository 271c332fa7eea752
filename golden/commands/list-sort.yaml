format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 1571efed80b2c12b
step 1:
  r: B/a9;a/c;b/a10
step 2:
  r:
    3.6-3.12: B/a9;a/c;b/a10
    3.13-4.5: B/a9;b/a10;a/c
step 3:
  r:
    3.6-3.12: B/a9;a/c;b/a10
    3.13-4.5: b/a10;B/a9;a/c
step 4:
  r:
    3.6-3.17: a10;a9;a09;a010;a1;a0;a00;a
    3.18-4.5: a;a00;a010;a09;a0;a1;a9;a10
step 5:
  r:
    3.6-3.17: a10;a9;a09;a010;a1;a0;a00;a
    3.18-4.5: a;a00;a010;a09;a0;a1;a9;a10
run:
  diagnostics:
    3.6-3.12: [error at step 2, error at step 3, error at step 4, error at step 5]
    3.13-3.17: [error at step 4, error at step 5]
    3.18-4.5: [error at step 5]
  result: error
