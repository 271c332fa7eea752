format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: c616c5ca417232b8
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
