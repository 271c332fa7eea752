format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: aa73ae02e7ef2bfa
step 1:
  SEEN:
    3.6-3.8: core;NO_PACKAGE_ROOT_PATH;core;NO_CMAKE_INSTALL_PREFIX;core;GLOBAL;core;BYPASS_PROVIDER;core;REGISTRY_VIEW;HOST;core;OPTIONAL;core;UNWIND_INCLUDE
    3.9-3.23: core;core;NO_CMAKE_INSTALL_PREFIX;core;GLOBAL;core;BYPASS_PROVIDER;core;REGISTRY_VIEW;HOST;core;OPTIONAL;core;UNWIND_INCLUDE
    3.24-4.0: core;core;core;core;core;core;OPTIONAL;core;UNWIND_INCLUDE
    4.1: core;core;core;core;core;core;core;UNWIND_INCLUDE
    4.2-4.5: core;core;core;core;core;core;core
run:
  result: success
