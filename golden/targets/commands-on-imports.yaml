format: 1
recorded:
  linux native: 3.16-4.5
step 1:
  zed (TYPE): UNKNOWN_LIBRARY
step 2:
  zed (INTERFACE_COMPILE_DEFINITIONS): A;B;;C
step 3:
  zed (INTERFACE_COMPILE_OPTIONS): -first;-a;-b
step 4:
  zed (INTERFACE_COMPILE_FEATURES): cxx_std_14
step 9:
  zed (INTERFACE_LINK_LIBRARIES): a;$<$<CONFIG:DEBUG>:d>;$<$<NOT:$<CONFIG:DEBUG>>:o>;g
run:
  diagnostics:
    - error at step 5
    - error at step 6
    - error at step 7
    - error at step 8
    - error at step 10
  result: error
