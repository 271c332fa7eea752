format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
step 1:
  READ:
    3.6-3.14: named
    3.15-3.16: before ;after 2;named
    3.17-3.23: before ;named-before;after 2;named
    linux 3.24-4.5: top Linux 1 ;before ;named-before;after 2;named
    macos 3.24-4.5: top Darwin 1 ;before ;named-before;after 2;named
    windows 3.24-4.5: top Windows  ;before ;named-before;after 2;named
run:
  diagnostics: [error at step 2]
  result: error
