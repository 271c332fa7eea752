format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  R: 1;4;6;8;10;11
run:
  result: success
