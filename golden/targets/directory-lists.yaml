format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  cached: zed_both
  variables: zed_both;zed_both;zed_plain
step 2:
  macros:
    3.6-4.3: Zed_Macro
    4.4-4.5: ""
step 3:
  b (TYPE): STATIC_LIBRARY
  built:
    3.6: ""
    3.7-4.5: z;a
  imported:
    3.6-3.20: ""
    3.21-4.5: b
step 4:
  below:
    3.6: ""
    3.7-4.5: $ROOT/sub
  binary:
    3.6: ""
    3.7-4.5: $BUILD/sub
  definitions: OUTER
  parent: $SOURCE
  stack: $ROOT/sub/CMakeLists.txt
  zed_inner: 1
run:
  result: success
