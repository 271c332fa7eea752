format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  r:
    3.6-3.26: -1; 2;1.+2
    3.27-4.5: ""
step 2:
  r:
    3.6-3.26: equal
    3.27-4.5: different
run:
  result: success
