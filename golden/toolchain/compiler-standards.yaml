format: 2
recorded:
  linux native: 3.6-4.5 3.19 3.20.2 every-patch
case: 9b2e9a916130e804
step 1:
  CMAKE_CXX14_STANDARD_COMPILE_OPTION: -std=c++14
  CMAKE_CXX_EXTENSIONS_DEFAULT:
    3.22-4.5: ON
  CMAKE_CXX_STANDARD_DEFAULT: 14
  CMAKE_C_EXTENSIONS_DEFAULT:
    3.22-4.5: OFF
  CMAKE_C_STANDARD_DEFAULT: 99
  HAS_LATEST:
    3.6-3.29 3.20.2: 0
    3.30-4.5: 1
  STANDARDS:
    3.6-3.7: cxx_lambdas;cxx_generic_lambdas
    3.8-3.11: c_std_11;cxx_std_11;cxx_lambdas;cxx_std_14;cxx_generic_lambdas;cxx_std_17
    3.12-3.19 3.20.2: c_std_11;cxx_std_11;cxx_lambdas;cxx_std_14;cxx_generic_lambdas;cxx_std_17;cxx_std_20
    3.20: c_std_11;cxx_std_11;cxx_lambdas;cxx_std_14;cxx_generic_lambdas;cxx_std_17;cxx_std_20;cxx_std_23
    3.21-4.5: c_std_11;c_std_17;c_std_23;cxx_std_11;cxx_lambdas;cxx_std_14;cxx_generic_lambdas;cxx_std_17;cxx_std_20;cxx_std_23
run:
  result: success
