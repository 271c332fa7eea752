format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: ab0fc16a478c0fb3
step 1:
  r: a.c;link;s/t.c
step 2:
  r: a.c;link/o.c;s/t.c
step 3:
  r: a.c;s;s/t.c
step 4:
  r:
    3.6-3.31: a.c;link/o.c;s/t.c
run:
  diagnostics:
    3.6-3.18: [author warning at step 4]
    3.19-3.31: [deprecation warning at step 4, author warning at step 4]
  result: success
