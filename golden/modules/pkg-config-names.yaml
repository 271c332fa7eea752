format: 2
recorded:
  linux native: 3.6-4.5 3.19 3.22.0 every-patch
matrix:
  - row: FIRST=pkgconf, SECOND=a/pkg-config, WINDOWS=0
    case: 3514b9e3c45479f2
    step 1:
      PROGRAM:
        3.6-4.5: $ROOT/a/pkg-config
        3.22.0: $ROOT/a/pkgconf
    run:
      result: success
  - row: FIRST=pkgconf, SECOND=b/pkg-config, WINDOWS=0
    recorded:
      linux native: 3.6-4.5 3.19 every-patch
    case: b3b2347a38fb0f2d
    step 1:
      PROGRAM:
        3.6-3.21: $ROOT/b/pkg-config
        3.22-4.5: $ROOT/a/pkgconf
    run:
      result: success
  - row: FIRST=pkg-config, SECOND=b/pkg-config.bat, WINDOWS=1
    recorded:
      linux native: 3.6-4.5 3.19 every-patch
    case: 796e5131f19056c2
    step 1:
      PROGRAM:
        3.6-3.18 3.20-4.5: $ROOT/a/pkg-config
        3.19: $ROOT/b/pkg-config.bat
    run:
      result: success
  - row: FIRST=pkg-config, SECOND=a/pkg-config.bat, WINDOWS=1
    recorded:
      linux native: 3.6-4.5 3.19 every-patch
    case: 9b6d248e47efe922
    step 1:
      PROGRAM:
        3.6-3.18: $ROOT/a/pkg-config
        3.19-4.5: $ROOT/a/pkg-config.bat
    run:
      result: success
