format: 2
recorded:
  linux native: 3.25-4.5 3.27.0 every-patch
  macos darwin-target: 3.25-4.5 3.27.0 every-patch
case: f9453b2901c89fc2
step 1:
  OPENSSL_FOUND:
    3.25-4.5: TRUE
    3.27.0: FALSE
  OPENSSL_INCLUDE_DIR:
    3.25-4.5: $ROOT/include
    3.27.0: OPENSSL_INCLUDE_DIR-NOTFOUND
  OPENSSL_INCLUDE_DIR (cache):
    3.25-4.5: PATH=$ROOT/include (Path to a file.)
    3.27.0: PATH=OPENSSL_INCLUDE_DIR-NOTFOUND (Path to a file.)
  OpenSSL::Crypto (IMPORTED_LINK_INTERFACE_LANGUAGES):
    3.25-4.5: C
  OpenSSL::Crypto (IMPORTED_LOCATION):
    linux 3.25-4.5: $ROOT/lib/libcrypto.so
    macos 3.25-4.5: $ROOT/lib/libcrypto.dylib
  OpenSSL::Crypto (INTERFACE_INCLUDE_DIRECTORIES):
    3.25-4.5: $ROOT/include
  OpenSSL::Crypto (TYPE):
    3.25-4.5: UNKNOWN_LIBRARY
  OpenSSL::SSL (IMPORTED_LINK_INTERFACE_LANGUAGES):
    3.25-4.5: C
  OpenSSL::SSL (IMPORTED_LOCATION):
    linux 3.25-4.5: $ROOT/lib/libssl.so
    macos 3.25-4.5: $ROOT/lib/libssl.dylib
  OpenSSL::SSL (INTERFACE_INCLUDE_DIRECTORIES):
    3.25-4.5: $ROOT/include
  OpenSSL::SSL (INTERFACE_LINK_LIBRARIES):
    3.25-4.5: OpenSSL::Crypto
  OpenSSL::SSL (TYPE):
    3.25-4.5: UNKNOWN_LIBRARY
run:
  result: success
