format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  macos darwin-target: 4.3-4.5 every-patch
  windows wine: 4.3-4.5
case: 0736079ad96b150e
step 1:
  Ant_DIR: $ROOT/a/ant/cps
  Ant_DIR (cache): PATH=$ROOT/a/ant/cps (The directory containing a CMake configuration file for Ant.)
step 2:
  Bee_DIR: $ROOT/a/bee/cps/1
  Bee_DIR (cache): PATH=$ROOT/a/bee/cps/1 (The directory containing a CMake configuration file for Bee.)
step 3:
  Cod_DIR: $ROOT/a/cps/cod
  Cod_DIR (cache): PATH=$ROOT/a/cps/cod (The directory containing a CMake configuration file for Cod.)
step 4:
  Doe_DIR: $ROOT/a/cps/doe/1
  Doe_DIR (cache): PATH=$ROOT/a/cps/doe/1 (The directory containing a CMake configuration file for Doe.)
step 5:
  Eel_DIR: $ROOT/a/cps
  Eel_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Eel.)
step 6:
  Fox_DIR: $ROOT/a/lib/cps/fox
  Fox_DIR (cache): PATH=$ROOT/a/lib/cps/fox (The directory containing a CMake configuration file for Fox.)
step 7:
  Gnu_DIR: $ROOT/a/share/cps/gnu/1
  Gnu_DIR (cache): PATH=$ROOT/a/share/cps/gnu/1 (The directory containing a CMake configuration file for Gnu.)
step 8:
  Hen_DIR: $ROOT/a/share/cps
  Hen_DIR (cache): PATH=$ROOT/a/share/cps (The directory containing a CMake configuration file for Hen.)
run:
  result: success
