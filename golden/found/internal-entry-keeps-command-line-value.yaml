format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: eb21e9ec41e5bf0c
step 2:
  ZED: ""
  ZED (cache): INTERNAL= (Preset)
run:
  result: success
