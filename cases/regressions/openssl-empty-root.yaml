title: An empty OPENSSL_ROOT_DIR does not narrow FindOpenSSL's search
rules: [regressions.find-module]
platforms: [linux, macos]
releases: ">=3.25"
needs: [modules]
cache: {CMAKE_PREFIX_PATH: $ROOT, OPENSSL_ROOT_DIR: "", CMAKE_DISABLE_FIND_PACKAGE_PkgConfig: OFF}
tree:
  include/openssl/ssl.h:
  lib/$SHARED(ssl):
  lib/$SHARED(crypto):
steps:
  - code: find_package(OpenSSL QUIET)
    observe: [OPENSSL_FOUND, OPENSSL_INCLUDE_DIR]
