format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: ce184b299d06e3ce
step 2:
  TYPED:
    3.6-3.20: rel/zed.h
    3.21-4.5: $BUILD/rel/zed.h
  TYPED (cache):
    3.6-3.20: FILEPATH=rel/zed.h (typed)
    3.21-4.5: FILEPATH=$BUILD/rel/zed.h (typed)
step 3:
  NORMAL:
    3.6-3.20: rel/.
    3.21-4.5: $BUILD/rel/
  NORMAL (cache):
    3.21-4.5: PATH=$BUILD/rel (Path to a file.)
step 4:
  MISSING: rel/none.h
step 5:
  NOT_A_DIRECTORY: rel/zed.h/
step 6:
  UNCACHED:
    3.6-3.20: rel/none/..
    3.21-4.5: $BUILD/rel/
run:
  result: success
