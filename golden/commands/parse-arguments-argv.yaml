format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 83dad8482e309e3c
step 1:
  r:
    3.6: "||"
    3.7-4.5: a;b|;c\;d|u\;v
step 2:
  r:
    3.6-4.3: "||"
    4.4-4.5: y||x
run:
  result: success
