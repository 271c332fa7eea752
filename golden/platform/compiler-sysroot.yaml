format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: be104186257ae582
step 1:
  CMAKE_SYSTEM_PREFIX_PATH:
    3.6-3.8: /usr/local;/usr;/;/usr/local
    3.9-3.17: /usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt
    3.18-4.5: $ROOT/sysroot/usr;/usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt;$ROOT/conda
run:
  result: success
