format: 2
recorded:
  linux native: 4.2-4.5 every-patch
  macos darwin-target: 4.2-4.5 every-patch
  windows wine: 4.2-4.5
case: 96b149840feed383
step 1:
  AT_FIRST: ""
step 2:
  OLD: $SOURCE/CMakeLists.txt
  POPPED: $SOURCE/CMakeLists.txt
run:
  result: success
