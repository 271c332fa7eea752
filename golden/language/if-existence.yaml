format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: daff409d75a8437f
step 1:
  R:
    3.6-3.11: 1;3;4;6;8;11;13
    3.12-4.5: 1;3;4;6;8;10;11;13
run:
  result: success
