format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  ZED: given
  ZED (cache): INTERNAL=given ()
run:
  result: success
