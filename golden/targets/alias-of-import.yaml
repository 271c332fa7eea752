format: 2
recorded:
  linux native: 3.6-4.5 3.11.0 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.11.0 3.19 every-patch
  windows wine: 3.6-4.5 3.11.0
case: 047b22f5aa315d6b
step 1:
  A::global (ALIASED_TARGET):
    3.11-4.5 3.11.0: global
  A::global (IMPORTED_GLOBAL):
    3.11-4.5 3.11.0: TRUE
  A::global (TYPE):
    3.11-4.5 3.11.0: STATIC_LIBRARY
  global (IMPORTED_GLOBAL):
    3.11-4.5 3.11.0: TRUE
  global (TYPE): STATIC_LIBRARY
step 2:
  A::unknown (ALIASED_TARGET):
    3.15-4.5: unknown
  A::unknown (IMPORTED_GLOBAL):
    3.15-4.5: TRUE
  A::unknown (TYPE):
    3.15-4.5: UNKNOWN_LIBRARY
  unknown (IMPORTED_GLOBAL):
    3.11-4.5 3.11.0: TRUE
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
    3.11.0: [error at step 2]
    3.15-3.17: [error at step 3]
  result:
    3.6-3.17 3.11.0: error
    3.18-4.5: success
