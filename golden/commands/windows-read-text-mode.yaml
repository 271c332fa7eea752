format: 2
recorded:
  windows wine: 3.6-4.5 every-patch
case: aa23148ed5a31ed2
step 1:
  length: 3
run:
  result: success
