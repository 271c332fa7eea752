format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 7d38655f11a3d42d
step 2:
  NO_SUCH_USER: $SOURCE/rel
  NO_SUCH_USER (cache): PATH=$SOURCE/rel (Path to a file.)
step 4:
  AT_THE_TOP:
    linux, macos: $SOURCE/rel
    windows: AT_THE_TOP-NOTFOUND
  AT_THE_TOP (cache):
    linux, macos: PATH=$SOURCE/rel (Path to a file.)
    windows: PATH=AT_THE_TOP-NOTFOUND (Path to a file.)
step 6:
  UNSET:
    linux, macos: $SOURCE/rel
    windows: UNSET-NOTFOUND
  UNSET (cache):
    linux, macos: PATH=$SOURCE/rel (Path to a file.)
    windows: PATH=UNSET-NOTFOUND (Path to a file.)
run:
  result: success
