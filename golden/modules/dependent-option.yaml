format: 2
recorded:
  linux native: 3.6-4.5 3.19 3.21.0 every-patch
  macos darwin-target: 3.6-4.5 3.19 3.21.0 every-patch
  windows wine: 3.6-4.5 3.21.0
case: 72d6658c86c01c25
step 1:
  FORCED: forced
  GROUPED:
    3.6-3.21: OFF
    3.21.0 3.22-4.5: ON
  GROUPED (cache):
    3.21.0 3.22-4.5: BOOL=ON (help)
  OFFERED: ON
  OFFERED (cache): BOOL=ON (help)
run:
  result: success
