format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: CMD=find_file
    case: e37201dd1c9117a3
    step 1:
      ZED:
        3.15-4.5: ZED-NOTFOUND
      ZED (cache):
        3.15-4.5: FILEPATH=ZED-NOTFOUND (Path to a file.)
    run:
      result:
        3.6-3.14: crash
        3.15-4.5: success
  - row: CMD=find_path
    case: ccbcf27772cee073
    step 1:
      ZED:
        3.15-4.5: ZED-NOTFOUND
      ZED (cache):
        3.15-4.5: PATH=ZED-NOTFOUND (Path to a file.)
    run:
      result:
        3.6-3.14: crash
        3.15-4.5: success
  - row: CMD=find_library
    case: ab0f57d440f3957b
    step 1:
      ZED:
        3.15-4.5: ZED-NOTFOUND
      ZED (cache):
        3.15-4.5: FILEPATH=ZED-NOTFOUND (Path to a library.)
    run:
      result:
        3.6-3.14: crash
        3.15-4.5: success
  - row: CMD=find_program
    case: eb32de2bbf7ddd7d
    step 1:
      ZED:
        3.15-4.5: ZED-NOTFOUND
      ZED (cache):
        3.15-4.5: FILEPATH=ZED-NOTFOUND (Path to a program.)
    run:
      result:
        3.6-3.14: crash
        3.15-4.5: success
