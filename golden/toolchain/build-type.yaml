format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  TYPE:
    3.6-3.21: ""
    3.22-4.5: Release
run:
  result: success
