format: 2
recorded:
  linux native: 3.20-4.5 every-patch
  macos darwin-target: 3.20-4.5 every-patch
  windows wine: 3.20-4.5
case: 2c31f8f87d53d1c3
step 1:
  r: a/b/
step 2:
  r: a/b/c/d.e.f
step 3:
  r: a/b/c/d.e.g
step 4:
  r: a/b/c/d
step 5:
  r: a/b/c/d/../xy
step 6:
  out: a/b/c/d/../z
  r: a/b/c/d/../xy
step 7:
  r: a/b/c/d/../
step 8:
  r: /base/a/b/c/
step 9:
  r: ../a/b/c/
step 10:
  r: /other
step 11:
  r:
    linux, macos: a/b;d
    windows: a/d
step 12:
  r:
    linux, macos: a:b
    windows: a;b
run:
  result: success
