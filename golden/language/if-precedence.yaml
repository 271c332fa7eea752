format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 431d529dae9bbdd2
step 1:
  R:
    3.6-3.21: 2;3;6
    3.22-4.5: 2;3;5;6
run:
  result: success
