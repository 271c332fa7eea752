format: 2
recorded:
  linux native: 3.23-3.28 4.1-4.2 every-patch
case: ed1c9ad09773b2d1
step 1:
  selected:
    3.23-3.25: FALSE
    3.26-4.2: TRUE
  selected (cache):
    3.23-3.25: INTERNAL=FALSE (Result of TRY_COMPILE)
    3.26-4.2: INTERNAL=TRUE (Result of TRY_COMPILE)
  zed (IMPORTED_CONFIGURATIONS): RELEASE
  zed (IMPORTED_LOCATION_RELEASE): /libzed.a
  zed (INTERFACE_COMPILE_DEFINITIONS): $<$<CONFIG:Release>:MATCHED>
  zed (TYPE): STATIC_LIBRARY
step 2:
  unselected:
    3.23-4.1: TRUE
    4.2: FALSE
  unselected (cache):
    3.23-4.1: INTERNAL=TRUE (Result of TRY_COMPILE)
    4.2: INTERNAL=FALSE (Result of TRY_COMPILE)
  zed (INTERFACE_COMPILE_DEFINITIONS): $<$<CONFIG:Debug>:MATCHED>
run:
  result: success
