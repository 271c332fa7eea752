format: 1
recorded:
  linux native: 3.6 3.23 4.5
step 1:
  READ:
    3.6: named
    3.23: before ;named-before;after 2;named
    4.5: top Linux 1 ;before ;named-before;after 2;named
run:
  diagnostics: [error at step 2]
  result: error
