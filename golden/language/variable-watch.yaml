format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 1d3141313342d7f4
step 1:
  LOG: " UNKNOWN_READ_ACCESS= MODIFIED_ACCESS=a READ_ACCESS=a REMOVED_ACCESS="
  LOG (cache): INTERNAL= UNKNOWN_READ_ACCESS= MODIFIED_ACCESS=a READ_ACCESS=a REMOVED_ACCESS= ()
run:
  result: success
