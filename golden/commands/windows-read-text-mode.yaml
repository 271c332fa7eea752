format: 1
recorded:
  windows wine: 3.6-4.5
step 1:
  length: 3
run:
  result: success
