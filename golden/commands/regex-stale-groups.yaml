format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 7d1b038d808bc4c4
step 1:
  CMAKE_MATCH_1:
    3.6-3.9: a
    3.10-4.5: ""
  CMAKE_MATCH_COUNT: 0
  r: xx
run:
  result: success
