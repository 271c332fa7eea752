format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 2e52debc7052d42d
step 1:
  Zed_CONSIDERED_CONFIGS:
    linux, windows: $ROOT/a/ZedConfig.cmake
    macos: $ROOT/c/Zed.framework/Resources/ZedConfig.cmake;$ROOT/b/Zed.app/Contents/Resources/ZedConfig.cmake;$ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    linux, windows: unknown
    macos: unknown;unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 2:
  FIRST: FIRST=cba;LAST=cab;ONLY=cb;NEVER=ca
  LAST: FIRST=bac;LAST=acb;ONLY=bc;NEVER=ac
  NEVER: FIRST=ba;LAST=ab;ONLY=b;NEVER=a
  ONLY: FIRST=cb;LAST=cb;ONLY=cb;NEVER=c
run:
  result: success
