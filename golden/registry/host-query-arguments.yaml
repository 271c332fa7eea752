format: 1
recorded:
  linux native: 3.24-4.5
matrix:
  - row: ARGUMENTS=
    run:
      diagnostics: [error at step 1]
      result: error
  - row: ARGUMENTS=HKCU VALUE a SUBKEYS
    run:
      diagnostics: [error at step 1]
      result: error
  - row: ARGUMENTS=HKCU VALUE_NAMES SUBKEYS
    run:
      diagnostics: [error at step 1]
      result: error
  - row: ARGUMENTS=HKCU VIEW 16
    run:
      diagnostics: [error at step 1]
      result: error
  - row: ARGUMENTS=HKCU extra
    run:
      diagnostics: [error at step 1]
      result: error
