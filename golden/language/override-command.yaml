format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  ZED: ON
  ZED (cache): BOOL=ON (help)
run:
  result: success
