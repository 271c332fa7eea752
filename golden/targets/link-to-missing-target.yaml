format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
matrix:
  - row: LIBRARY=Zed::gone
    case: a1a0f37f1d72d459
    step 1:
      Zed::headless (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/gone
      Zed::headless (TYPE): INTERFACE_LIBRARY
      Zed::needy (TYPE): INTERFACE_LIBRARY
      Zed::nowhere (TYPE): STATIC_LIBRARY
    step 2:
      Zed::needy (INTERFACE_LINK_LIBRARIES): Zed::gone
    run:
      diagnostics:
        3.6-3.22: [error at step 3]
        3.23-4.5: [error at step 4]
      result: error
  - row: LIBRARY=Zed::needy
    case: fa6f7dafdf297ebb
    step 1:
      Zed::headless (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/gone
      Zed::headless (TYPE): INTERFACE_LIBRARY
      Zed::needy (TYPE): INTERFACE_LIBRARY
      Zed::nowhere (TYPE): STATIC_LIBRARY
    step 2:
      Zed::needy (INTERFACE_LINK_LIBRARIES): Zed::gone
    run:
      diagnostics:
        3.6-3.22: [error at step 3]
        3.23-4.5: [error at step 2]
      result: error
  - row: LIBRARY=Zed::nowhere
    case: 50c3aeb72958bb79
    step 1:
      Zed::headless (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/gone
      Zed::headless (TYPE): INTERFACE_LIBRARY
      Zed::needy (TYPE): INTERFACE_LIBRARY
      Zed::nowhere (TYPE): STATIC_LIBRARY
    step 2:
      Zed::needy (INTERFACE_LINK_LIBRARIES): Zed::gone
    run:
      diagnostics:
        3.19-4.5: [error]
      result:
        3.6-3.18: success
        3.19-4.5: error
  - row: LIBRARY=Zed::headless
    case: cd513b6f70b4826a
    step 1:
      Zed::headless (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/gone
      Zed::headless (TYPE): INTERFACE_LIBRARY
      Zed::needy (TYPE): INTERFACE_LIBRARY
      Zed::nowhere (TYPE): STATIC_LIBRARY
    step 2:
      Zed::needy (INTERFACE_LINK_LIBRARIES): Zed::gone
    run:
      diagnostics:
        3.6-3.19: [error, error]
        3.20-4.5: [error]
      result: error
  - row: LIBRARY=ZED-NOTFOUND
    case: 5dcf683c7b6a349a
    step 1:
      Zed::headless (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/gone
      Zed::headless (TYPE): INTERFACE_LIBRARY
      Zed::needy (TYPE): INTERFACE_LIBRARY
      Zed::nowhere (TYPE): STATIC_LIBRARY
    step 2:
      Zed::needy (INTERFACE_LINK_LIBRARIES): Zed::gone
    run:
      diagnostics: [error]
      result: error
