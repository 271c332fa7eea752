format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  r:
    3.6-3.31: /a/b/
    4.0-4.5: //a/b
step 2:
  r: a/b
step 3:
  r:
    3.6-3.9 3.11-4.5: a\b
    3.10: b
run:
  result: success
