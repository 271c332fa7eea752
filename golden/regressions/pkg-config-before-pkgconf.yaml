format: 2
recorded:
  linux native: 3.6-4.5 3.19 3.22.0 every-patch
case: 6722db0787f79d99
step 1:
  PKG_CONFIG_EXECUTABLE:
    3.6-4.5: $ROOT/bin/pkg-config
    3.22.0: $ROOT/bin/pkgconf
  PKG_CONFIG_EXECUTABLE (cache):
    3.6-4.5: FILEPATH=$ROOT/bin/pkg-config (pkg-config executable)
    3.22.0: FILEPATH=$ROOT/bin/pkgconf (pkg-config executable)
run:
  result: success
