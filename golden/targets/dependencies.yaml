format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: c469d7ed871b455d
step 1:
  dependencies:
    3.6-3.7: dependencies-NOTFOUND
    3.8-4.5: a;b
run:
  diagnostics: [error at step 2]
  result: error
