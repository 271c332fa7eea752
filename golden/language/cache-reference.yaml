format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  R:
    3.14-4.5: 1
step 2:
  V: cached<>
run:
  result: success
