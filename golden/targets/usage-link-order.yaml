format: 2
recorded:
  linux native: 3.23 3.29-3.31 4.5 every-patch
case: f9fc9aa310b38d14
step 1:
  a (IMPORTED_LOCATION): $BUILD/liba.a
  a (INTERFACE_LINK_LIBRARIES): b
  a (TYPE): STATIC_LIBRARY
  b (IMPORTED_LOCATION): $BUILD/libb.a
  b (INTERFACE_LINK_LIBRARIES): a
  b (TYPE): STATIC_LIBRARY
  both_ways: TRUE
  both_ways (cache): INTERNAL=TRUE (Result of TRY_COMPILE)
  one_way: FALSE
  one_way (cache): INTERNAL=FALSE (Result of TRY_COMPILE)
step 2:
  whole:
    3.29: FALSE
    3.30-4.5: TRUE
  whole (cache):
    3.29: INTERNAL=FALSE (Result of TRY_COMPILE)
    3.30-4.5: INTERNAL=TRUE (Result of TRY_COMPILE)
run:
  result: success
