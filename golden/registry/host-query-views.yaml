format: 1
recorded:
  windows wine: 3.24-4.5
step 1:
  FIRST: wide
  HAS_ERROR: 0
  MERGED: Both;Narrow;Wide
  ONE_VIEW: Both;Narrow
  REVERSED: narrow
  SECOND: narrow
run:
  result: success
