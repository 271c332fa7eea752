format: 2
recorded:
  linux native: 3.16-3.17 every-patch
case: d66f9ec9e9d6b757
step 1:
  inner (INTERFACE_COMPILE_OPTIONS): --no-such-option
  inner (INTERFACE_LINK_OPTIONS): -Wl,--no-such-option
  inner (TYPE): INTERFACE_LIBRARY
  links:
    3.16: TRUE
    3.17: FALSE
  links (cache):
    3.16: INTERNAL=TRUE (Result of TRY_COMPILE)
    3.17: INTERNAL=FALSE (Result of TRY_COMPILE)
  outer (INTERFACE_LINK_LIBRARIES): $<LINK_ONLY:inner>
  outer (TYPE): INTERFACE_LIBRARY
run:
  result: success
