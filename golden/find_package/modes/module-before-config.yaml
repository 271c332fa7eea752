format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: db566966af4437fc
step 1:
  Zed_FOUND: TRUE
  Zed_FOUND (cache): INTERNAL=TRUE (m1)
run:
  result: success
