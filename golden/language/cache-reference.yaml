format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 4f214b595db22bf2
step 1:
  R:
    3.14-4.5: 1
step 2:
  V: cached<>
run:
  result: success
