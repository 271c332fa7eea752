title: FindOpenSSL reads the version of OpenSSL 3
rules: [regressions.find-module]
platforms: [linux]
releases: "<3.20"
needs: [modules]
cache: {CMAKE_PREFIX_PATH: $ROOT}
tree:
  include/openssl/ssl.h:
  include/openssl/opensslv.h: "# define OPENSSL_VERSION_STR \"3.0.2\"\n"
  lib/libssl.so:
  lib/libcrypto.so:
steps:
  - code: find_package(OpenSSL QUIET)
    observe: [OPENSSL_VERSION]
    fails: "<3.7"
