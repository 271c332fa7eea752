format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 1719652a3bd959e2
step 1:
  BUILT: TRUE
  BUILT (cache): INTERNAL=TRUE (Result of TRY_COMPILE)
  COPIED: TRUE
step 2:
  BROKEN: FALSE
  BROKEN (cache): INTERNAL=FALSE (Result of TRY_COMPILE)
  NAMED: zed.h
step 3:
  ARCHIVE: TRUE
  ARCHIVE (cache): INTERNAL=TRUE (Result of TRY_COMPILE)
  PROGRAM: FALSE
  PROGRAM (cache): INTERNAL=FALSE (Result of TRY_COMPILE)
run:
  diagnostics: [error at step 4]
  result: error
