format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
step 1:
  SEEN: here $ROOT/sub/here/ZedConfig.cmake
run:
  result: success
