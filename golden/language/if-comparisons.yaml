format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 8f9e985e74276f68
step 1:
  R: 1;3;5;6;7
step 2:
  CMAKE_MATCH_0: bc
  CMAKE_MATCH_3: c
  CMAKE_MATCH_COUNT: 3
step 3:
  CMAKE_MATCH_0: ""
  CMAKE_MATCH_COUNT: 0
run:
  result: success
