format: 2
recorded:
  linux native: 3.6-4.5 3.18.0 3.19 every-patch
case: a5e95c832637163f
step 1:
  XalanC::XalanC (IMPORTED_CONFIGURATIONS):
    3.21-4.5: RELEASE
  XalanC::XalanC (IMPORTED_LINK_INTERFACE_LANGUAGES):
    3.21-4.5: CXX
  XalanC::XalanC (IMPORTED_LINK_INTERFACE_LANGUAGES_RELEASE):
    3.21-4.5: CXX
  XalanC::XalanC (IMPORTED_LOCATION):
    3.21-4.5: $ROOT/lib/libxalan-c.so
  XalanC::XalanC (IMPORTED_LOCATION_RELEASE):
    3.21-4.5: $ROOT/lib/libxalan-c.so
  XalanC::XalanC (INTERFACE_INCLUDE_DIRECTORIES):
    3.21-4.5: $ROOT/include;$ROOT/include
  XalanC::XalanC (INTERFACE_LINK_LIBRARIES):
    3.21-4.5: XercesC::XercesC
  XalanC::XalanC (TYPE):
    3.21-4.5: UNKNOWN_LIBRARY
  XalanC_FOUND:
    3.18-4.5: TRUE
  XalanC_VERSION:
    3.18-4.5: 1.12.0
  XercesC::XercesC (IMPORTED_CONFIGURATIONS):
    3.21-4.5: RELEASE
  XercesC::XercesC (IMPORTED_LINK_INTERFACE_LANGUAGES):
    3.21-4.5: CXX
  XercesC::XercesC (IMPORTED_LINK_INTERFACE_LANGUAGES_RELEASE):
    3.21-4.5: CXX
  XercesC::XercesC (IMPORTED_LOCATION):
    3.21-4.5: $ROOT/lib/libxerces-c.so
  XercesC::XercesC (IMPORTED_LOCATION_RELEASE):
    3.21-4.5: $ROOT/lib/libxerces-c.so
  XercesC::XercesC (INTERFACE_INCLUDE_DIRECTORIES):
    3.21-4.5: $ROOT/include
  XercesC::XercesC (TYPE):
    3.21-4.5: UNKNOWN_LIBRARY
run:
  diagnostics:
    3.6-3.17 3.18.0: [error at step 1]
  result:
    3.6-3.17 3.18.0: error before the end of step 1
    3.18-4.5: success
