format: 1
recorded:
  linux native: 3.6-4.5
step 2:
  ZED: ""
  ZED (cache): INTERNAL= (Preset)
run:
  result: success
