format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: b7294788ea18909d
step 2:
  ARGUMENT: $SOURCE/rel
  ARGUMENT (cache): PATH=$SOURCE/rel (Path to a file.)
step 3:
  SPLICED:
    3.6-3.31: $SOURCE/rel
    4.0-4.5: $BUILD/rel
  SPLICED (cache):
    3.6-3.31: PATH=$SOURCE/rel (Path to a file.)
    4.0-4.5: PATH=$BUILD/rel (Path to a file.)
step 4:
  ENVIRONMENT: $BUILD/rel
  ENVIRONMENT (cache): PATH=$BUILD/rel (Path to a file.)
step 6:
  VARIABLE: $SOURCE/rel
  VARIABLE (cache): PATH=$SOURCE/rel (Path to a file.)
step 8:
  PREFIX: $SOURCE/rel
  PREFIX (cache): PATH=$SOURCE/rel (Path to a file.)
run:
  result: success
