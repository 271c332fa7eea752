format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 7eedf6240f5dba7c
step 1:
  UNKNOWN:
    3.6-3.30: cmake_pkg_config;no_such_command
    3.31-4.5: no_such_command
run:
  result: success
