format: 2
recorded:
  linux native: 3.24-4.5 every-patch
matrix:
  - row: ARGUMENTS=
    case: fa4c558ca2e40002
    run:
      diagnostics: [error at step 1]
      result: error
  - row: ARGUMENTS=HKCU VALUE a SUBKEYS
    case: 9921b2ae4f47744d
    run:
      diagnostics: [error at step 1]
      result: error
  - row: ARGUMENTS=HKCU VALUE_NAMES SUBKEYS
    case: 3011ad24ad1707ca
    run:
      diagnostics: [error at step 1]
      result: error
  - row: ARGUMENTS=HKCU VIEW 16
    case: 225cf279e178e25b
    run:
      diagnostics: [error at step 1]
      result: error
  - row: ARGUMENTS=HKCU extra
    case: 0b0684c11f00b246
    run:
      diagnostics: [error at step 1]
      result: error
