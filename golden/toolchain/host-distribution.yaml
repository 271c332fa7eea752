format: 2
recorded:
  linux native: 3.22-4.5 every-patch
  macos darwin-target: 3.22-4.5 every-patch
  windows wine: 3.22-4.5
step 1:
  ALL: ALL_ID;ALL_PRETTY_NAME
  ALL_ID: zed
  ANSWERS: zed;Zed 'one' 1;
step 2:
  ASKED:
    4.5: zed
  HOST_IS_ZED:
    4.5: 0
run:
  result: success
