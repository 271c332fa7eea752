format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
step 1:
  CODE: 3
  ERR: err
  OUT: |
    out
step 2:
  BOTH: |
    err
step 3:
  PIPED: |
    A
    B
step 4:
  QUIET: ""
  SEEN: |
    value
    $ROOT/work
step 5:
  FIRST: |
    y
run:
  result: success
