format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 8d39689f2391c447
step 1:
  HELP:
    4.2-4.5: twowords
  R:
    4.2-4.5: a;b
  R (cache):
    4.2-4.5: PATH=a;b (twowords)
run:
  result: success
