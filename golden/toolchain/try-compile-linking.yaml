format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 7a4a1f7bbbcfe456
step 1:
  TARGET: TRUE
  TARGET (cache): INTERNAL=TRUE (Result of TRY_COMPILE)
  zed (IMPORTED_LOCATION): $ROOT/libzed.a
  zed (INTERFACE_COMPILE_DEFINITIONS): FROM_TARGET
  zed (TYPE): STATIC_LIBRARY
step 2:
  OPTION:
    3.14-4.5: FALSE
  OPTION (cache):
    3.14-4.5: INTERNAL=FALSE (Result of TRY_COMPILE)
step 3:
  FLAGS: FALSE
  FLAGS (cache): INTERNAL=FALSE (Result of TRY_COMPILE)
run:
  result: success
