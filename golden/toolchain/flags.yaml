format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: c5d69a7ea724d51b
step 1:
  C_FLAGS:
    3.6: -DA
    3.7-4.5: -DA;-DB
  C_FLAGS_DEBUG: -g
  C_FLAGS_RELEASE:
    3.6: -O3;-DNDEBUG
    3.7-4.5: -DC;-O3;-DNDEBUG
  EXE_LINKER_FLAGS: -L/zed
run:
  result: success
