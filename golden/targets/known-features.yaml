format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 4283155ebe209d1b
step 1:
  STANDARDS:
    3.6-3.7: ""
    3.8-3.11: c_std_90;c_std_99;c_std_11;cxx_std_98;cxx_std_11;cxx_std_14;cxx_std_17
    3.12-3.19: c_std_90;c_std_99;c_std_11;cxx_std_98;cxx_std_11;cxx_std_14;cxx_std_17;cxx_std_20
    3.20: c_std_90;c_std_99;c_std_11;cxx_std_98;cxx_std_11;cxx_std_14;cxx_std_17;cxx_std_20;cxx_std_23
    3.21-3.24: c_std_90;c_std_99;c_std_11;c_std_17;c_std_23;cxx_std_98;cxx_std_11;cxx_std_14;cxx_std_17;cxx_std_20;cxx_std_23
    3.25-4.5: c_std_90;c_std_99;c_std_11;c_std_17;c_std_23;cxx_std_98;cxx_std_11;cxx_std_14;cxx_std_17;cxx_std_20;cxx_std_23;cxx_std_26
run:
  result: success
