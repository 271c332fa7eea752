format: 2
recorded:
  linux native: 3.17-3.20 3.19 4.1-4.2 every-patch
case: f74ce92fce4bb92e
step 2:
  language:
    3.17: FALSE
    3.18-3.20: TRUE
  language (cache):
    3.17: INTERNAL=FALSE (Result of TRY_COMPILE)
    3.18-3.20: INTERNAL=TRUE (Result of TRY_COMPILE)
step 3:
  linker:
    4.1: FALSE
    4.2: TRUE
  linker (INTERFACE_LINK_OPTIONS):
    4.2: $<$<C_COMPILER_LINKER_ID:Zed>:--zed>
  linker (TYPE):
    4.2: INTERFACE_LIBRARY
  linker (cache):
    4.1: INTERNAL=FALSE (Result of TRY_COMPILE)
    4.2: INTERNAL=TRUE (Result of TRY_COMPILE)
run:
  diagnostics:
    3.17 4.1: [error, error, error at step 1]
    3.18-3.19: [error]
  result:
    3.17: error before the end of step 2
    3.18-3.19: error
    3.20 4.2: success
    4.1: error before the end of step 3
