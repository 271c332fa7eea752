format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: d41c78d03666d463
step 1:
  SEEN: 1 before <>
  Zed_FIND_COMPONENTS: cached
  Zed_FIND_QUIETLY: before
  Zed_FIND_REQUIRED: changed
run:
  result: success
