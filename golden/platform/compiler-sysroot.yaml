format: 1
recorded:
  linux native: 3.6 3.23 4.5
step 1:
  CMAKE_SYSTEM_PREFIX_PATH:
    3.6: /usr/local;/usr;/;/usr/local
    3.23 4.5: $ROOT/sysroot/usr;/usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt;$ROOT/conda
run:
  result: success
