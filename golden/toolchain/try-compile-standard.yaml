format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: f3ca072c9ccb6b44
step 1:
  GIVEN:
    3.8-4.5: TRUE
  GIVEN (cache):
    3.8-4.5: INTERNAL=TRUE (Result of TRY_COMPILE)
step 2:
  INHERITED:
    3.6-3.7: FALSE
    3.8-4.5: TRUE
  INHERITED (cache):
    3.6-3.7: INTERNAL=FALSE (Result of TRY_COMPILE)
    3.8-4.5: INTERNAL=TRUE (Result of TRY_COMPILE)
  STRICT:
    3.6-3.21: FALSE
    3.22-4.5: TRUE
  STRICT (cache):
    3.6-3.21: INTERNAL=FALSE (Result of TRY_COMPILE)
    3.22-4.5: INTERNAL=TRUE (Result of TRY_COMPILE)
run:
  result: success
