format: 2
recorded:
  linux native: 3.12-4.5 3.19 every-patch
  macos darwin-target: 3.12-4.5 3.19 every-patch
  windows wine: 3.12-4.5
case: b406dc30bda19bfd
step 1:
  NEWER: NEW
  OLDER: NEW
  UNSET: ""
run:
  result: success
