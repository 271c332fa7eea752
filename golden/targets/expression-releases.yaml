format: 2
recorded:
  linux native: 3.6-3.8 3.11-3.12 3.14-3.15 3.23-3.27 3.29-3.30 4.2-4.3 every-patch
case: 8b8ec3949faf566b
step 2:
  or_equal:
    3.6: FALSE
    3.7: TRUE
  or_equal (cache):
    3.6: INTERNAL=FALSE (Result of TRY_COMPILE)
    3.7: INTERNAL=TRUE (Result of TRY_COMPILE)
step 3:
  choice:
    3.7: FALSE
    3.8: TRUE
  choice (cache):
    3.7: INTERNAL=FALSE (Result of TRY_COMPILE)
    3.8: INTERNAL=TRUE (Result of TRY_COMPILE)
step 4:
  in_list:
    3.11: FALSE
    3.12: TRUE
  in_list (cache):
    3.11: INTERNAL=FALSE (Result of TRY_COMPILE)
    3.12: INTERNAL=TRUE (Result of TRY_COMPILE)
step 5:
  filter:
    3.14: FALSE
    3.15: TRUE
  filter (cache):
    3.14: INTERNAL=FALSE (Result of TRY_COMPILE)
    3.15: INTERNAL=TRUE (Result of TRY_COMPILE)
step 6:
  path:
    3.23: FALSE
    3.24: TRUE
  path (INTERFACE_COMPILE_DEFINITIONS):
    3.24: ANSWER=$<PATH:HAS_EXTENSION,a.c>
  path (TYPE):
    3.24: INTERFACE_LIBRARY
  path (cache):
    3.23: INTERNAL=FALSE (Result of TRY_COMPILE)
    3.24: INTERNAL=TRUE (Result of TRY_COMPILE)
step 7:
  local:
    3.25: FALSE
    3.26: TRUE
  local (INTERFACE_COMPILE_DEFINITIONS):
    3.26: ANSWER=$<BUILD_LOCAL_INTERFACE:1>
  local (TYPE):
    3.26: INTERFACE_LIBRARY
  local (cache):
    3.25: INTERNAL=FALSE (Result of TRY_COMPILE)
    3.26: INTERNAL=TRUE (Result of TRY_COMPILE)
step 8:
  length:
    3.26: FALSE
    3.27: TRUE
  length (INTERFACE_COMPILE_DEFINITIONS):
    3.27: ANSWER=$<LIST:LENGTH,a>
  length (TYPE):
    3.27: INTERFACE_LIBRARY
  length (cache):
    3.26: INTERNAL=FALSE (Result of TRY_COMPILE)
    3.27: INTERNAL=TRUE (Result of TRY_COMPILE)
step 9:
  quote:
    3.29: FALSE
    3.30: TRUE
  quote (INTERFACE_COMPILE_DEFINITIONS):
    3.30: ANSWER=$<BOOL:$<QUOTE>>
  quote (TYPE):
    3.30: INTERFACE_LIBRARY
  quote (cache):
    3.29: INTERNAL=FALSE (Result of TRY_COMPILE)
    3.30: INTERNAL=TRUE (Result of TRY_COMPILE)
step 10:
  less:
    4.2: FALSE
    4.3: TRUE
  less (INTERFACE_COMPILE_DEFINITIONS):
    4.3: ANSWER=$<STRLESS:a,b>
  less (TYPE):
    4.3: INTERFACE_LIBRARY
  less (cache):
    4.2: INTERNAL=FALSE (Result of TRY_COMPILE)
    4.3: INTERNAL=TRUE (Result of TRY_COMPILE)
run:
  diagnostics:
    3.6-3.7: [error, error, error, error]
    3.11 3.14 3.23 3.25: [error, error, error, error at step 1]
    3.26 3.29 4.2: [error, error, error at step 1]
  result:
    3.6-3.7: error
    3.8 3.12 3.15 3.24 3.27 3.30 4.3: success
    3.11: error before the end of step 4
    3.14: error before the end of step 5
    3.23: error before the end of step 6
    3.25: error before the end of step 7
    3.26: error before the end of step 8
    3.29: error before the end of step 9
    4.2: error before the end of step 10
