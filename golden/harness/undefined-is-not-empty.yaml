format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: bd07a8a4d3124c36
step 1:
  EMPTY: ""
  GAPS: ;a;;
  LINES: |-
    a
    b\;c
  MISSING: x-NOTFOUND
  POINTER: EMPTY
run:
  diagnostics:
    3.31-4.5: [deprecation warning at minimum]
  result: success
