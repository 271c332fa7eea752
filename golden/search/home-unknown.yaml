format: 1
recorded:
  linux native: 3.6-4.5
step 2:
  NO_SUCH_USER: $SOURCE/rel
  NO_SUCH_USER (cache): PATH=$SOURCE/rel (Path to a file.)
step 4:
  AT_THE_TOP: $SOURCE/rel
  AT_THE_TOP (cache): PATH=$SOURCE/rel (Path to a file.)
step 6:
  UNSET: $SOURCE/rel
  UNSET (cache): PATH=$SOURCE/rel (Path to a file.)
run:
  result: success
