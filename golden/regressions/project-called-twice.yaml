format: 2
recorded:
  linux native: 3.29-4.5 3.30.3 3.30.4 every-patch
  macos darwin-target: 3.29-4.5 3.30.3 3.30.4 every-patch
  windows wine: 3.29-4.5 3.30.3 3.30.4
case: 455f43fcd98c92e7
step 1:
  Zed_SOURCE_DIR:
    3.30.3 3.30.4: $SOURCE
run:
  result: success
