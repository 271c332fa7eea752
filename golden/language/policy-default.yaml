format: 1
recorded:
  linux native: 3.12-4.5
step 1:
  NEWER: NEW
  OLDER: NEW
  UNSET: ""
run:
  result: success
