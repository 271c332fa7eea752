format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: 661dd7c8114b47b5
step 1:
  A_PATH: A_PATH-NOTFOUND
  A_PATH (cache): PATH=A_PATH-NOTFOUND (Path to a file.)
step 2:
  A_LIBRARY: A_LIBRARY-NOTFOUND
  A_LIBRARY (cache): FILEPATH=A_LIBRARY-NOTFOUND (Path to a library.)
step 3:
  A_PROGRAM: A_PROGRAM-NOTFOUND
  A_PROGRAM (cache): FILEPATH=A_PROGRAM-NOTFOUND (Path to a program.)
run:
  result: success
