format: 2
recorded:
  linux native: 3.24-4.5 3.24.0 3.24.1 every-patch
  macos darwin-target: 3.24-4.5 3.24.0 3.24.1 every-patch
  windows wine: 3.24-4.5 3.24.0 3.24.1
case: 3768aaf02fdc6663
step 1:
  ASKED:
    3.24-4.5: Zed;Yak;Zed;Yak
    3.24.0 3.24.1: Zed;Yak
run:
  result: success
