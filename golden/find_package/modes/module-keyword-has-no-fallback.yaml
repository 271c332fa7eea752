format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 880536fa13a7bad6
step 1:
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_FOUND: 0
step 2:
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_FOUND: 0
run:
  diagnostics:
    - warning at step 1
    - author warning at step 1
    - error at step 3
    - author warning at step 3
  result: error before the end of step 3
