format: 2
recorded:
  linux native: 3.6-4.5 3.19 3.24.0 3.24.1 every-patch
matrix:
  - row: CHOICE=ON, SYSTEM=Linux
    case: 8151e9a5cceb7604
    step 1:
      DEBUG:
        3.6-3.14: zlibd.a;zlibd1.a
        3.15-3.23: zd.a;zlibd.a;zdlld.a;zlibd1.a;zlib1d.a;zlibstaticd.a
        3.24-4.1: zlibstaticd.a;zlibstatd.a;zlibd.a;zd.a
        3.24.0 3.24.1: zlibstaticd.a
        4.2-4.5: zsd.a;zlibstaticd.a;zlibstatd.a;zlibd.a;zd.a
      FILES:
        3.6-3.23: libz.so;libz.a
        3.24-4.5 3.24.0 3.24.1: libz.a
      RELEASE:
        3.6-3.14: z.a;zlib.a;zdll.a;zlib1.a
        3.15-3.23: z.a;zlib.a;zdll.a;zlib1.a;zlibstatic.a
        3.24-4.1: zlibstatic.a;zlibstat.a;zlib.a;z.a
        3.24.0 3.24.1: zlibstatic.a
        4.2-4.5: zs.a;zlibstatic.a;zlibstat.a;zlib.a;z.a
    run:
      result: success
  - row: CHOICE=ON, SYSTEM=Windows
    recorded:
      linux native: 3.6-4.5 3.19 every-patch
    case: ec4e3147f7bd7e15
    step 1:
      DEBUG:
        3.6-3.14: zlibd.a;zlibd1.a
        3.15-3.23: zd.a;zlibd.a;zdlld.a;zlibd1.a;zlib1d.a;zlibstaticd.a
        3.24-4.1: zlibstaticd.a;zlibstatd.a;zlibd.a;zd.a
        4.2-4.5: zsd.a;zlibstaticd.a;zlibstatd.a;zlibd.a;zd.a
      FILES:
        3.6-3.23: z.lib
        3.24-4.5: z.lib;z.a;z.dll.a;libz.lib;libz.a;libz.dll.a
      RELEASE:
        3.6-3.14: z.a;zlib.a;zdll.a;zlib1.a
        3.15-3.23: z.a;zlib.a;zdll.a;zlib1.a;zlibstatic.a
        3.24-4.1: zlibstatic.a;zlibstat.a;zlib.a;z.a
        4.2-4.5: zs.a;zlibstatic.a;zlibstat.a;zlib.a;z.a
    run:
      result: success
  - row: CHOICE=OFF, SYSTEM=Linux
    case: 2e8b2ac1e18fde86
    step 1:
      DEBUG:
        3.6-3.14: zlibd.a;zlibd1.a
        3.15-3.23: zd.a;zlibd.a;zdlld.a;zlibd1.a;zlib1d.a;zlibstaticd.a
        3.24-4.5: zd.a;zlibd.a;zdlld.a;zlibd1.a;zlib1d.a;zlibstaticd.a;zlibwapid.a;zlibvcd.a;zlibstatd.a
        3.24.0 3.24.1: zd.a
      FILES: libz.so;libz.a
      RELEASE:
        3.6-3.14: z.a;zlib.a;zdll.a;zlib1.a
        3.15-3.23: z.a;zlib.a;zdll.a;zlib1.a;zlibstatic.a
        3.24-4.5: z.a;zlib.a;zdll.a;zlib1.a;zlibstatic.a;zlibwapi.a;zlibvc.a;zlibstat.a
        3.24.0 3.24.1: z.a
    run:
      result: success
  - row: CHOICE=OFF, SYSTEM=Windows
    recorded:
      linux native: 3.6-4.5 3.19 3.25.0 every-patch
    case: a69ff6f3da33bc37
    step 1:
      DEBUG:
        3.6-3.14: zlibd.a;zlibd1.a
        3.15-3.23: zd.a;zlibd.a;zdlld.a;zlibd1.a;zlib1d.a;zlibstaticd.a
        3.24-4.5 3.25.0: zd.a;zlibd.a;zdlld.a;zlibd1.a;zlib1d.a;zlibstaticd.a;zlibwapid.a;zlibvcd.a;zlibstatd.a
      FILES:
        3.6-3.23: z.lib
        3.24-3.28: z.lib;z.dll.a;libz.lib;libz.dll.a
        3.25.0 3.29-4.5: z.lib;z.a;z.dll.a;libz.lib;libz.a;libz.dll.a
      RELEASE:
        3.6-3.14: z.a;zlib.a;zdll.a;zlib1.a
        3.15-3.23: z.a;zlib.a;zdll.a;zlib1.a;zlibstatic.a
        3.24-4.5 3.25.0: z.a;zlib.a;zdll.a;zlib1.a;zlibstatic.a;zlibwapi.a;zlibvc.a;zlibstat.a
    run:
      result: success
