format: 1
recorded:
  linux native: 3.6-3.10
step 1:
  global: global-NOTFOUND
  outer (TYPE): SHARED_LIBRARY
  seen_below: SHARED_LIBRARY
  wide (TYPE): STATIC_LIBRARY
step 3:
  outer (IMPORTED_GLOBAL): TRUE
run:
  result: success
