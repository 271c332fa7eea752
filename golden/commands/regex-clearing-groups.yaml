format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 5d722ab6f59b1db3
step 1:
  CMAKE_MATCH_1:
    3.6-4.2: x
    4.3-4.5: ""
step 2:
  CMAKE_MATCH_1:
    3.6-3.11 3.27-4.5: x
    3.12-3.26: ""
run:
  diagnostics:
    3.6-3.11: [error at step 1, error at step 2]
    3.12-4.5: [error at step 1]
  result: error
