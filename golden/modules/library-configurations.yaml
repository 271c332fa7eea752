format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 8c534cca728398b7
step 1:
  NONE_LIBRARY: NONE_LIBRARY-NOTFOUND
  NONE_LIBRARY_DEBUG: NONE_LIBRARY_DEBUG-NOTFOUND
  NONE_LIBRARY_DEBUG (cache): FILEPATH=NONE_LIBRARY_DEBUG-NOTFOUND (Path to a library.)
  ZED_FOUND: TRUE
  ZED_LIBRARIES: a;b
step 2:
  ZED_LIBRARY: optimized;a;optimized;b;debug;d
run:
  result: success
