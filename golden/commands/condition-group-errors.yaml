format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: a5325c7cce77ca86
step 1:
  r:
    3.6-4.3: yes
run:
  diagnostics:
    4.4-4.5: [error at step 1]
  result:
    3.6-4.3: success
    4.4-4.5: error before the end of step 1
