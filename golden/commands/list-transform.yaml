format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 787e441b94469dea
step 1:
  r:
    3.6-3.11: a; b ;$<1:c>d
    3.12-4.5: a;b;$<1:c>d
step 2:
  r:
    3.12-4.5: a;b;d
step 3:
  r:
    3.12-4.5: axx;b;dx
step 4:
  r:
    3.12-4.5: AXX;b;DX
step 5:
  out:
    3.12-4.5: AXX;-b;DX
  r:
    3.12-4.5: AXX;b;DX
step 6:
  CMAKE_MATCH_1:
    3.12-3.26 4.1-4.5: X
  r:
    3.12-4.5: A<XX>;b;D<X>
step 7:
  r:
    3.12-4.5: A<XX>;b;D<X>
step 8:
  r:
    3.12-4.5: A<XX>;b;D<X>
run:
  diagnostics:
    3.6-3.11: [error at step 1]
    3.12-3.22: [error at step 7]
    3.23-4.5: [error at step 7, error at step 8]
  result: error
