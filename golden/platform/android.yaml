format: 2
recorded:
  linux native: 3.6-4.5 3.19 3.24.0 3.24.1 3.24.2 3.25.0 every-patch
case: 3131b00f56bf458a
step 1:
  ANDROID:
    3.7-4.5 3.24.0 3.24.1 3.24.2 3.25.0: 1
  CMAKE_SYSTEM_PREFIX_PATH:
    3.6-3.8: /usr/local;/usr;/;/usr/local
    3.9-4.5 3.24.0 3.24.1 3.24.2 3.25.0: /usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt
  LIB64:
    3.6-3.23 3.24.0 3.24.1 3.24.2: TRUE
    3.24-4.5 3.25.0: OFF
  LINUX:
    3.25.0: 1
  UNIX: 1
run:
  result: success
