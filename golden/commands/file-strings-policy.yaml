format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 56f136c0eb0738ae
step 1:
  CMAKE_MATCH_1:
    3.29-4.5: 2
  r: v1;v2
step 2:
  CMAKE_MATCH_1:
    3.29-4.5: 2
  r: w3
run:
  diagnostics:
    3.31-4.5: [deprecation warning at step 2]
  result: success
