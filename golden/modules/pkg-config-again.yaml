format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 2c241f834d29e269
step 1:
  PREFIX:
    3.6-3.14: ""
    3.15-4.5: /zed
  PkgConfig::ZED (INTERFACE_LINK_LIBRARIES):
    3.6: $ROOT/lib/libzed.so;$ROOT/lib/libfar.so
    3.12-4.5: $ROOT/own/libzed.so;$ROOT/lib/libfar.so
  PkgConfig::ZED (TYPE):
    3.6 3.12-4.5: INTERFACE_LIBRARY
step 2:
  ANY_VERSION: 2
  ANY_VERSION (cache): INTERNAL=2 ()
  BELOW_FOUND:
    3.6-3.12: ""
    3.13-4.5: 1
  BELOW_FOUND (cache):
    3.6-3.12: INTERNAL= ()
    3.13-4.5: INTERNAL=1 ()
  PkgConfig::WIDE (IMPORTED_GLOBAL):
    3.21-4.5: TRUE
  PkgConfig::WIDE (INTERFACE_LINK_LIBRARIES):
    3.21-4.5: $ROOT/own/libzed.so;$ROOT/lib/libfar.so
  PkgConfig::WIDE (TYPE):
    3.21-4.5: INTERFACE_LIBRARY
  WIDE_FOUND:
    3.6-3.12: ""
    3.13-4.5: 1
  WIDE_FOUND (cache):
    3.6-3.12: INTERNAL= ()
    3.13-4.5: INTERNAL=1 ()
  ZED_VERSION:
    3.6-3.7: 1
    3.8-4.5: 2
  ZED_VERSION (cache):
    3.6-3.7: INTERNAL=1 ()
    3.8-4.5: INTERNAL=2 ()
step 3:
  HAS_TARGET:
    3.21-4.5: 1
  PkgConfig::BARE (TYPE):
    3.21-4.5: INTERFACE_LIBRARY
run:
  result: success
