format: 2
recorded:
  windows wine: 3.24-4.5 every-patch
case: 58c4cb2978166fe1
step 1:
  FIRST: wide
  HAS_ERROR: 0
  MERGED: Both;Narrow;Wide
  ONE_VIEW: Both;Narrow
  REVERSED: narrow
  SECOND: narrow
run:
  result: success
