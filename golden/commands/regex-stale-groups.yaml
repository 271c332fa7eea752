format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  CMAKE_MATCH_1:
    3.6-3.9: a
    3.10-4.5: ""
  CMAKE_MATCH_COUNT: 0
  r: xx
run:
  result: success
