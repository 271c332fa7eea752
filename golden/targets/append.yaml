format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 321694b5c3e120a5
step 1:
  empty: 1
  joined: a;bc
  removed: 0
step 2:
  zed (INTERFACE_COMPILE_OPTIONS): ab
  zed (INTERFACE_LINK_LIBRARIES):
    3.6-3.22: ab
    3.23-4.5: ;a;b
  zed (TYPE): INTERFACE_LIBRARY
step 3:
  options: a;b
run:
  result: success
