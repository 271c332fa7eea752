format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: b89afb66c831b247
step 1:
  r: |
    1a(a1)\
    -2b(b2)\
step 2:
  r: |
    1a(a1)\
    -2b(b2)\
step 3:
  r: b
step 4:
  r: b
run:
  diagnostics: [error at step 2, error at step 4]
  result: error
