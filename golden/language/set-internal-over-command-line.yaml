format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 2df8bebdb422ab0f
step 1:
  ZED: given
  ZED (cache): INTERNAL=given ()
run:
  result: success
