format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 360214f34a15f123
step 1:
  Ant_DIR: $ROOT/a
  Ant_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Ant.)
step 2:
  Bee_DIR: $ROOT/a/CMake
  Bee_DIR (cache): PATH=$ROOT/a/CMake (The directory containing a CMake configuration file for Bee.)
step 3:
  Cod_DIR: $ROOT/a/cod-1
  Cod_DIR (cache): PATH=$ROOT/a/cod-1 (The directory containing a CMake configuration file for Cod.)
step 4:
  Doe_DIR: $ROOT/a/doe-1/CMake
  Doe_DIR (cache): PATH=$ROOT/a/doe-1/CMake (The directory containing a CMake configuration file for Doe.)
step 5:
  Eel_DIR:
    3.25-4.5: $ROOT/a/eel-1/cmake/eel-2
  Eel_DIR (cache):
    3.25-4.5: PATH=$ROOT/a/eel-1/cmake/eel-2 (The directory containing a CMake configuration file for Eel.)
step 6:
  Fox_DIR: $ROOT/a/lib/cmake/fox-1
  Fox_DIR (cache): PATH=$ROOT/a/lib/cmake/fox-1 (The directory containing a CMake configuration file for Fox.)
step 7:
  Gnu_DIR: $ROOT/a/share/gnu-1
  Gnu_DIR (cache): PATH=$ROOT/a/share/gnu-1 (The directory containing a CMake configuration file for Gnu.)
step 8:
  Hen_DIR: $ROOT/a/lib/hen-1/CMake
  Hen_DIR (cache): PATH=$ROOT/a/lib/hen-1/CMake (The directory containing a CMake configuration file for Hen.)
step 9:
  Ibis_DIR:
    3.7-4.5: $ROOT/a/ibis-1/share/cmake/ibis-2
  Ibis_DIR (cache):
    3.7-4.5: PATH=$ROOT/a/ibis-1/share/cmake/ibis-2 (The directory containing a CMake configuration file for Ibis.)
step 10:
  Jay_DIR:
    3.7-4.5: $ROOT/a/jay-1/lib/jay-2
  Jay_DIR (cache):
    3.7-4.5: PATH=$ROOT/a/jay-1/lib/jay-2 (The directory containing a CMake configuration file for Jay.)
step 11:
  Koi_DIR:
    3.7-4.5: $ROOT/a/koi-1/share/koi-2/cmake
  Koi_DIR (cache):
    3.7-4.5: PATH=$ROOT/a/koi-1/share/koi-2/cmake (The directory containing a CMake configuration file for Koi.)
run:
  result: success
