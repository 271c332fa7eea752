format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 0606d40f6172d0ce
step 1:
  CMAKE_INSTALL_PREFIX:
    3.6-3.28: /usr/local
    3.29-4.5: $ROOT/install
  CMAKE_INSTALL_PREFIX (cache):
    3.6-3.28: PATH=/usr/local (Install path prefix, prepended onto install directories.)
    3.29-4.5: PATH=$ROOT/install (Install path prefix, prepended onto install directories.)
  CMAKE_INSTALL_PREFIX_INITIALIZED_TO_DEFAULT:
    3.6-3.28: 1
run:
  result: success
