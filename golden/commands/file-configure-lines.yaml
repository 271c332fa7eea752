format: 2
recorded:
  linux native: 3.18-4.5 3.19 every-patch
  macos darwin-target: 3.18-4.5 3.19 every-patch
  windows wine: 3.18-4.5
case: 5b362f9cc623bb0d
step 1:
  r:
    3.18-3.19: 6162
    linux 3.20-4.5, macos 3.20-4.5: 610a620a
    windows 3.20-4.5: 610d0a620d0a
run:
  result: success
