format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  r: a;df
step 2:
  r: a$<1:$<2:x>b
run:
  result: success
