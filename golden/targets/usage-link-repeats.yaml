format: 2
recorded:
  linux native: 3.28-3.31 every-patch
case: 05529c7e73204063
step 1:
  a (IMPORTED_LOCATION): $BUILD/liba.a
  a (TYPE): STATIC_LIBRARY
  b (IMPORTED_LOCATION): $BUILD/libb.a
  b (TYPE): STATIC_LIBRARY
  needs_first:
    3.28 3.31: TRUE
    3.29-3.30: FALSE
  needs_first (cache):
    3.28 3.31: INTERNAL=TRUE (Result of TRY_COMPILE)
    3.29-3.30: INTERNAL=FALSE (Result of TRY_COMPILE)
run:
  result: success
