format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 6a44b1e58a83ad48
step 1:
  Elk: QUIET=FALSE;REQUIRED_VERSION=>= 3;TRANSITIVE_DEPENDENCY=False
  FOUND: Zed;Yak
  NOT_FOUND: Elk;Nope
  Nope: QUIET=TRUE;REQUIRED_VERSION=;TRANSITIVE_DEPENDENCY=False
  Yak: QUIET=FALSE;REQUIRED_VERSION=;TYPE=REQUIRED;TRANSITIVE_DEPENDENCY=False
  Zed: QUIET=FALSE;REQUIRED_VERSION=== 1.0;TRANSITIVE_DEPENDENCY=False
run:
  result: success
