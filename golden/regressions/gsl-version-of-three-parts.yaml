format: 2
recorded:
  linux native: 3.6-3.23 3.19 3.22.0 3.22.1 3.22.2 every-patch
case: 78964bc054966e7f
step 1:
  GSL::gsl (IMPORTED_LINK_INTERFACE_LANGUAGES):
    3.21-3.23 3.22.0 3.22.1 3.22.2: C
  GSL::gsl (IMPORTED_LOCATION):
    3.21-3.23 3.22.0 3.22.1 3.22.2: $ROOT/lib/libgsl.so
  GSL::gsl (INTERFACE_INCLUDE_DIRECTORIES):
    3.21-3.23 3.22.0 3.22.1 3.22.2: $ROOT/include
  GSL::gsl (INTERFACE_LINK_LIBRARIES):
    3.21-3.23 3.22.0 3.22.1 3.22.2: GSL::gslcblas
  GSL::gsl (TYPE):
    3.21-3.23 3.22.0 3.22.1 3.22.2: UNKNOWN_LIBRARY
  GSL::gslcblas (IMPORTED_LINK_INTERFACE_LANGUAGES):
    3.21-3.23 3.22.0 3.22.1 3.22.2: C
  GSL::gslcblas (IMPORTED_LOCATION):
    3.21-3.23 3.22.0 3.22.1 3.22.2: $ROOT/lib/libgslcblas.so
  GSL::gslcblas (INTERFACE_INCLUDE_DIRECTORIES):
    3.21-3.23 3.22.0 3.22.1 3.22.2: $ROOT/include
  GSL::gslcblas (TYPE):
    3.21-3.23 3.22.0 3.22.1 3.22.2: UNKNOWN_LIBRARY
  GSL_VERSION:
    3.6-3.7: '#define GSL_VERSION "2.7.1"'
    3.8-3.21 3.22.0 3.22.1 3.22.2: 7.1
    3.22-3.23: 2.7.1
  GSL_VERSION (cache):
    3.6-3.16: UNINITIALIZED= ((This variable does not exist and should not be used))
run:
  result: success
