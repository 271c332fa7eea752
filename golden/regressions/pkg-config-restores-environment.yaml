format: 2
recorded:
  linux native: 3.6-4.5 3.19 3.22.0 3.22.1 3.22.2 3.22.3 3.22.4 every-patch
case: 3fd93d2a459c4126
step 1:
  ENV{PKG_CONFIG_ALLOW_SYSTEM_LIBS}:
    3.22.0 3.22.1 3.22.2 3.22.3 3.22.4: 0
run:
  result: success
