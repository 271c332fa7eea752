format: 2
recorded:
  linux native: 3.24-4.5 every-patch
  macos darwin-target: 3.24-4.5 every-patch
  windows wine: 3.24-4.5
case: 7bbcdbbbaa4bec14
step 1:
  Elk::elk (IMPORTED_GLOBAL): TRUE
  Elk::elk (TYPE): INTERFACE_LIBRARY
  Inner::inner (IMPORTED_GLOBAL): TRUE
  Inner::inner (TYPE): EXECUTABLE
  SEEN: Zed::zed=TRUE;Inner::inner=TRUE;Yak::yak=FALSE;Elk::elk=TRUE;own=FALSE
  Yak::yak (TYPE): INTERFACE_LIBRARY
  Zed::zed (IMPORTED_GLOBAL): TRUE
  Zed::zed (TYPE): INTERFACE_LIBRARY
  own (TYPE): INTERFACE_LIBRARY
run:
  result: success
