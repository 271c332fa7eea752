format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  ANDROID:
    3.7-4.5: 1
  CMAKE_SYSTEM_PREFIX_PATH:
    3.6-3.8: /usr/local;/usr;/;/usr/local
    3.9-4.5: /usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt
  LIB64:
    3.6-3.23: TRUE
    3.24-4.5: OFF
  UNIX: 1
run:
  result: success
