format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: eca652a918c4879c
step 1:
  GIVEN: $ROOT/a
  GIVEN (cache): PATH=$ROOT/a (Where Zed's headers are)
step 2:
  SECOND_IS_A_WORD: $ROOT/a
  SECOND_IS_A_WORD (cache): PATH=$ROOT/a (first)
step 3:
  WITHOUT_TEXT: $ROOT/a
  WITHOUT_TEXT (cache): PATH=$ROOT/a (Path to a file.)
step 4:
  A_PATH: A_PATH-NOTFOUND
  A_PATH (cache): PATH=A_PATH-NOTFOUND (Path to a file.)
step 5:
  A_FILE: A_FILE-NOTFOUND
  A_FILE (cache): FILEPATH=A_FILE-NOTFOUND (Path to a file.)
step 6:
  A_LIBRARY: A_LIBRARY-NOTFOUND
  A_LIBRARY (cache): FILEPATH=A_LIBRARY-NOTFOUND (Path to a library.)
step 7:
  A_PROGRAM: A_PROGRAM-NOTFOUND
  A_PROGRAM (cache): FILEPATH=A_PROGRAM-NOTFOUND (Path to a program.)
run:
  result: success
