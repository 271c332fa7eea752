format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: b8407ab6ad131f3f
step 2:
  CMAKE_MATCH_9:
    3.26-4.5: i
  CMAKE_MATCH_COUNT:
    3.6-3.25: 0
    3.26-4.5: 9
  r:
    3.6-3.25: z
    3.26-4.5: abcdefghij
run:
  diagnostics:
    3.6-3.25: [error at step 2]
  result:
    3.6-3.25: error
    3.26-4.5: success
