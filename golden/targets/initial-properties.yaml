format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 33f550c4ffa94399
step 1:
  map: Release
  pic: True
  standard:
    3.6-3.18: 14
    3.19-4.5: standard-NOTFOUND
  system:
    3.6-3.24: system-NOTFOUND
    3.25-4.5: ON
  zed (TYPE): SHARED_LIBRARY
step 2:
  map: Release
  yod (TYPE): INTERFACE_LIBRARY
run:
  result: success
