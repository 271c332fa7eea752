format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 510a5e7236a06d78
step 6:
  a::f-1.2+ (TYPE): INTERFACE_LIBRARY
run:
  diagnostics:
    - error at step 1
    - error at step 2
    - error at step 3
    - error at step 4
    - error at step 5
  result: error
