format: 2
recorded:
  linux native: 3.7-4.5 3.19 every-patch
case: 3e347710fcf27080
step 1:
  ICU::uc (IMPORTED_CONFIGURATIONS):
    3.21-4.5: RELEASE
  ICU::uc (IMPORTED_LINK_INTERFACE_LANGUAGES):
    3.21-4.5: CXX
  ICU::uc (IMPORTED_LINK_INTERFACE_LANGUAGES_RELEASE):
    3.21-4.5: CXX
  ICU::uc (IMPORTED_LOCATION):
    3.21-4.5: $ROOT/lib/libicuuc.so
  ICU::uc (IMPORTED_LOCATION_RELEASE):
    3.21-4.5: $ROOT/lib/libicuuc.so
  ICU::uc (INTERFACE_INCLUDE_DIRECTORIES):
    3.21-4.5: $ROOT/include
  ICU::uc (INTERFACE_LINK_LIBRARIES):
    3.21-4.5: dl
  ICU::uc (TYPE):
    3.21-4.5: UNKNOWN_LIBRARY
  ICU_UC_FOUND:
    3.20-4.5: ON
  ICU_VERSION: 72.1
run:
  result: success
