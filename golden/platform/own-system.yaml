format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 36fd55d06a3cb780
step 1:
  CMAKE_SHARED_MODULE_SUFFIX: .zo
  CMAKE_SYSTEM_PREFIX_PATH:
    3.6-3.8: /usr/local;/usr;/;/usr/local
    3.9-4.5: /usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt
  READ: initialize;describe
  UNIX: 1
run:
  result: success
