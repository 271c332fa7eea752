format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 3ac54e87a95230c3
step 1:
  CMAKE_LINK_LIBRARY_USING_WHOLE_ARCHIVE_SUPPORTED:
    3.24-3.30: TRUE
  GROUPS:
    3.6-3.23: ""
    3.24-4.5: TRUE
run:
  result: success
