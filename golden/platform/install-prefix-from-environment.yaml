format: 1
recorded:
  linux native: 3.6 3.23 4.5
step 1:
  CMAKE_INSTALL_PREFIX:
    3.6 3.23: /usr/local
    4.5: $ROOT/install
  CMAKE_INSTALL_PREFIX (cache):
    3.6 3.23: PATH=/usr/local (Install path prefix, prepended onto install directories.)
    4.5: PATH=$ROOT/install (Install path prefix, prepended onto install directories.)
  CMAKE_INSTALL_PREFIX_INITIALIZED_TO_DEFAULT:
    3.6 3.23: 1
run:
  result: success
