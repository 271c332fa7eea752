format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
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
