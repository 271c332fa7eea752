format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  TEXT: revealed 3 b [b;c];${first}
run:
  result: success
