format: 2
recorded:
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: a214c8b491315fc7
step 1:
  Ant_DIR: $ROOT/a/Ant.framework/Resources
  Ant_DIR (cache): PATH=$ROOT/a/Ant.framework/Resources (The directory containing a CMake configuration file for Ant.)
step 2:
  Bee_DIR: $ROOT/a/Bee.framework/Resources/CMake
  Bee_DIR (cache): PATH=$ROOT/a/Bee.framework/Resources/CMake (The directory containing a CMake configuration file for Bee.)
step 3:
  Cod_DIR: $ROOT/a/Cod.framework/Versions/A/Resources
  Cod_DIR (cache): PATH=$ROOT/a/Cod.framework/Versions/A/Resources (The directory containing a CMake configuration file for Cod.)
step 4:
  Doe_DIR: $ROOT/a/Doe.framework/Versions/A/Resources/CMake
  Doe_DIR (cache): PATH=$ROOT/a/Doe.framework/Versions/A/Resources/CMake (The directory containing a CMake configuration file for Doe.)
step 5:
  Eel_DIR: $ROOT/a/Eel.app/Contents/Resources
  Eel_DIR (cache): PATH=$ROOT/a/Eel.app/Contents/Resources (The directory containing a CMake configuration file for Eel.)
step 6:
  Fox_DIR: $ROOT/a/Fox.app/Contents/Resources/CMake
  Fox_DIR (cache): PATH=$ROOT/a/Fox.app/Contents/Resources/CMake (The directory containing a CMake configuration file for Fox.)
run:
  result: success
