format: 2
recorded:
  linux native: 3.10-4.5 3.19 every-patch
  macos darwin-target: 3.10-4.5 3.19 every-patch
  windows wine: 3.10-4.5
case: 0e6c173a11af7289
step 1:
  yod (TYPE): UNKNOWN_LIBRARY
  zed (TYPE): STATIC_LIBRARY
step 2:
  yod (INTERFACE_COMPILE_OPTIONS):
    3.16-4.5: -a
step 3:
  zed (INTERFACE_COMPILE_DEFINITIONS):
    3.11-4.5: A;B;;C
step 4:
  zed (INTERFACE_COMPILE_OPTIONS):
    3.11-4.5: -first;-a;-b
step 5:
  zed (INTERFACE_COMPILE_FEATURES):
    3.11-4.5: cxx_std_14
step 10:
  zed (INTERFACE_LINK_LIBRARIES):
    3.11-4.5: a;$<$<CONFIG:DEBUG>:d>;$<$<NOT:$<CONFIG:DEBUG>>:o>;g
run:
  diagnostics:
    3.10:
      - error at step 2
      - error at step 3
      - error at step 4
      - error at step 4
      - error at step 5
      - error at step 6
      - error at step 7
      - error at step 8
      - error at step 9
      - error at step 10
    3.11-3.15:
      - error at step 2
      - error at step 6
      - error at step 7
      - error at step 8
      - error at step 9
      - error at step 11
    3.16-4.5:
      - error at step 6
      - error at step 7
      - error at step 8
      - error at step 9
      - error at step 11
  result:
    3.10: error before the end of step 10
    3.11-4.5: error
