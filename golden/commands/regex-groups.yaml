format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 0c781957a74192bf
step 1:
  CMAKE_MATCH_1: b
  CMAKE_MATCH_3: c
  CMAKE_MATCH_COUNT: 3
  r: abc
step 2:
  CMAKE_MATCH_0: b2
  CMAKE_MATCH_1: b
  CMAKE_MATCH_3: ""
  CMAKE_MATCH_COUNT: 1
  r: a1;b2
step 3:
  CMAKE_MATCH_0: ""
  CMAKE_MATCH_1: ""
  CMAKE_MATCH_COUNT: 0
  r: ""
run:
  result: success
