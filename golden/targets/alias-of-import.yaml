format: 2
recorded:
  linux native: 3.6-4.5 3.19
  macos darwin-target: 3.6-4.5 3.19
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  A::global (ALIASED_TARGET):
    3.11-4.5: global
  A::global (IMPORTED_GLOBAL):
    3.11-4.5: TRUE
  A::global (TYPE):
    3.11-4.5: STATIC_LIBRARY
  global (IMPORTED_GLOBAL):
    3.11-4.5: TRUE
  global (TYPE): STATIC_LIBRARY
step 2:
  A::unknown (ALIASED_TARGET):
    3.15-4.5: unknown
  A::unknown (IMPORTED_GLOBAL):
    3.15-4.5: TRUE
  A::unknown (TYPE):
    3.15-4.5: UNKNOWN_LIBRARY
  unknown (IMPORTED_GLOBAL):
    3.11-4.5: TRUE
  unknown (TYPE): UNKNOWN_LIBRARY
step 3:
  A::local (ALIASED_TARGET):
    3.18-4.5: local
  A::local (TYPE):
    3.18-4.5: STATIC_LIBRARY
  local (TYPE): STATIC_LIBRARY
step 4:
  narrow:
    3.18-4.5: FALSE
  none:
    3.18-4.5: none-NOTFOUND
  wide:
    3.18-4.5: TRUE
run:
  diagnostics:
    3.6-3.10: [error at step 1, error at step 2, error at step 3]
    3.11-3.14: [error at step 2, error at step 3]
    3.15-3.17: [error at step 3]
  result:
    3.6-3.17: error
    3.18-4.5: success
