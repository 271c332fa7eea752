format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  map: Release
  pic: True
  standard:
    3.6-3.18: 14
    3.20-4.5: standard-NOTFOUND
  system:
    3.6-3.24: system-NOTFOUND
    3.25-4.5: ON
  zed (TYPE): SHARED_LIBRARY
step 2:
  map: Release
  yod (TYPE): INTERFACE_LIBRARY
run:
  result: success
