format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
matrix:
  - row: PROPERTY=COMPILE_DEFINITIONS, VALUE=$<NOT:zed>
    case: efb5e48cf4046a1a
    step 1:
      built: FALSE
      built (cache): INTERNAL=FALSE (Result of TRY_COMPILE)
      zed (INTERFACE_COMPILE_DEFINITIONS):
        3.6-3.7: $<NOT:zed>
      zed (TYPE):
        3.6-3.7: INTERFACE_LIBRARY
    run:
      diagnostics:
        3.6-3.7: [error, error, error, error]
        3.8-3.25: [error, error, error, error at step 1]
        3.26-4.5: [error, error, error at step 1]
      result:
        3.6-3.7: error
        3.8-4.5: error before the end of step 1
  - row: PROPERTY=COMPILE_OPTIONS, VALUE=$<ZED:1>
    case: ab1e990d17f26987
    step 1:
      built: FALSE
      built (cache): INTERNAL=FALSE (Result of TRY_COMPILE)
      zed (INTERFACE_COMPILE_OPTIONS):
        3.6-3.7: $<ZED:1>
      zed (TYPE):
        3.6-3.7: INTERFACE_LIBRARY
    run:
      diagnostics:
        3.6-3.7: [error, error, error]
        3.8-4.5: [error, error, error at step 1]
      result:
        3.6-3.7: error
        3.8-4.5: error before the end of step 1
  - row: PROPERTY=INCLUDE_DIRECTORIES, VALUE=$<ZED:1>
    case: 5d1bc5192ab7a3a0
    step 1:
      built: FALSE
      built (cache): INTERNAL=FALSE (Result of TRY_COMPILE)
      zed (INTERFACE_INCLUDE_DIRECTORIES):
        3.6-3.7: $<ZED:1>
      zed (TYPE):
        3.6-3.7: INTERFACE_LIBRARY
    run:
      diagnostics:
        3.6-3.7: [error, error, error, error]
        3.8-3.25: [error, error, error, error at step 1]
        3.26-4.5: [error, error, error at step 1]
      result:
        3.6-3.7: error
        3.8-4.5: error before the end of step 1
  - row: PROPERTY=INCLUDE_DIRECTORIES, VALUE=$ROOT/gone
    case: 11bd7943a11c05c9
    step 1:
      built: FALSE
      built (cache): INTERNAL=FALSE (Result of TRY_COMPILE)
      zed (INTERFACE_INCLUDE_DIRECTORIES):
        3.6-3.7: $ROOT/gone
      zed (TYPE):
        3.6-3.7: INTERFACE_LIBRARY
    run:
      diagnostics:
        3.6-3.7: [error, error, error]
        3.8-3.25: [error, error, error at step 1]
        3.26-4.5: [error, error at step 1]
      result:
        3.6-3.7: error
        3.8-4.5: error before the end of step 1
  - row: PROPERTY=COMPILE_FEATURES, VALUE=c_zed
    case: b9527fa153177d64
    step 1:
      built: FALSE
      built (cache): INTERNAL=FALSE (Result of TRY_COMPILE)
      zed (INTERFACE_COMPILE_FEATURES):
        3.6-3.7: c_zed
      zed (TYPE):
        3.6-3.7: INTERFACE_LIBRARY
    run:
      diagnostics:
        3.6-3.7: [error, error]
        3.8-4.5: [error, error at step 1]
      result:
        3.6-3.7: error
        3.8-4.5: error before the end of step 1
  - row: PROPERTY=LINK_LIBRARIES, VALUE=Zed::gone
    case: 456241f6dff13f1d
    step 1:
      built: FALSE
      built (cache): INTERNAL=FALSE (Result of TRY_COMPILE)
      zed (INTERFACE_LINK_LIBRARIES):
        3.6-3.7: Zed::gone
      zed (TYPE):
        3.6-3.7: INTERFACE_LIBRARY
    run:
      diagnostics:
        3.6-3.7: [error, error]
        3.8-4.5: [error, error at step 1]
      result:
        3.6-3.7: error
        3.8-4.5: error before the end of step 1
