format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 2684c1181cd396fc
step 1:
  FORCED: new
  FORCED (cache): STRING=new (help)
  GIVEN: $ROOT/b
  GIVEN (cache): PATH=$ROOT/b (help)
  HIDDEN: new
  HIDDEN (cache): INTERNAL=new (help)
  SLASHES: a/b
  SLASHES (cache): FILEPATH=a/b (help)
  TYPE: PATH
  TYPED: old
  TYPED (cache): STRING=old (No help, variable specified on the command line.)
step 3:
  FORCED: new
  FORCED (cache): STRING=new (help)
  HELP: help
  HIDDEN: new
  HIDDEN (cache): INTERNAL=new (help)
run:
  result: success
run 2:
  result: success
