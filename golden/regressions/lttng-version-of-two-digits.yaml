format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: dad71a914c53ccf1
step 1:
  LTTNGUST_VERSION_STRING:
    3.6-3.22: 2.3.5
    3.23-4.5: 2.13.5
  LTTng::UST (IMPORTED_LINK_INTERFACE_LANGUAGES):
    3.21-4.5: C
  LTTng::UST (IMPORTED_LOCATION):
    3.21-4.5: $ROOT/lib/liblttng-ust.so
  LTTng::UST (INTERFACE_INCLUDE_DIRECTORIES):
    3.21-4.5: $ROOT/include
  LTTng::UST (INTERFACE_LINK_LIBRARIES):
    3.21-4.5: dl
  LTTng::UST (TYPE):
    3.21-4.5: UNKNOWN_LIBRARY
run:
  result: success
