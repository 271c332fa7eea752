format: 1
recorded:
  linux native: 3.6-4.5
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
