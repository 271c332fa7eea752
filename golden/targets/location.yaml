format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 8b62395c743a9311
step 1:
  debug: /d
  mapped: /d
  other: /r
  plain: /r
  zed (IMPORTED_CONFIGURATIONS): RELEASE;DEBUG
  zed (IMPORTED_LOCATION_DEBUG): /d
  zed (IMPORTED_LOCATION_RELEASE): /r
  zed (TYPE): STATIC_LIBRARY
step 2:
  plain:
    3.6-4.1: /n
    4.2-4.5: /r
  unlisted:
    3.6-4.1: /u
    4.2-4.5: /r
  zed (IMPORTED_LOCATION): /n
step 3:
  mapped:
    3.6-3.7 4.2-4.5: /d
    3.8-4.1: /n
step 4:
  mapped:
    3.6-4.1: yod-NOTFOUND
    4.2-4.5: /n
  yod (IMPORTED_LOCATION): /n
  yod (TYPE): STATIC_LIBRARY
step 5:
  stub:
    3.6-3.27: wye-NOTFOUND
    3.28-4.5: /stub
  wye (IMPORTED_IMPLIB): /stub
  wye (TYPE): SHARED_LIBRARY
run:
  diagnostics:
    3.19-3.27: [error at step 4, error at step 5]
    3.28-4.1: [error at step 4]
  result:
    3.6-3.18 4.2-4.5: success
    3.19-4.1: error
