format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  r:
    3.6: 5
    3.7-4.5: 7
run:
  result: success
