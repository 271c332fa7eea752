format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 1:
  R:
    3.6-3.11: 1;3;4;6;8;11;13
    3.12-4.5: 1;3;4;6;8;10;11;13
run:
  result: success
