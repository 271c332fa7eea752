format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.6-4.5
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
