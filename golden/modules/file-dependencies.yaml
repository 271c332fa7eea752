format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  DEPENDS: a;b;c
run:
  result: success
