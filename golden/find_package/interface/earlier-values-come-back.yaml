format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  SEEN: 1 before <>
  Zed_FIND_COMPONENTS: cached
  Zed_FIND_QUIETLY: before
  Zed_FIND_REQUIRED: changed
run:
  result: success
