format: 2
recorded:
  linux native: 3.19 3.20-4.5 every-patch
step 1:
  CHECKED: TRUE
  ZED_FOUND: TRUE
  Zed_FOUND: TRUE
step 3:
  CHECKED: FALSE
  ZED_FOUND: FALSE
  Zed_FOUND: FALSE
step 4:
  CHECKED: TRUE
  ZED_FOUND: TRUE
  Zed_FOUND: TRUE
run:
  diagnostics:
    - author warning at $ROOT/FindZed.cmake:3
    - author warning at $ROOT/FindZed.cmake:4
  result: success
