format: 1
recorded:
  linux native: 3.6-4.5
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
