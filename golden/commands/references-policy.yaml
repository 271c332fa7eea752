format: 2
recorded:
  linux native: 3.6-3.31 3.19 every-patch
  macos darwin-target: 3.6-3.31 3.19 every-patch
  windows wine: 3.6-3.31
case: 33deb9f52ef193f9
step 1:
  r: "@a@ -"
step 2:
  r: 1 @undefined@ @a@
step 3:
  r: 1
run:
  diagnostics:
    3.6-3.10: [author warning at step 2, error at step 4]
    3.11-3.26: [author warning at step 2, deprecation warning at step 3, error at step 4]
    3.27-3.31:
      - deprecation warning at step 2
      - author warning at step 2
      - deprecation warning at step 3
      - error at step 4
  result: error before the end of step 4
