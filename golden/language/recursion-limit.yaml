format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 97800500aca3f294
step 1:
  DEPTH:
    3.6-3.13: xxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
    3.14-4.5: xxxxxxxxxxxxxxxxxxx
  DEPTH (cache):
    3.6-3.13: INTERNAL=xxxxxxxxxxxxxxxxxxxxxxxxxxxxxx ()
    3.14-4.5: INTERNAL=xxxxxxxxxxxxxxxxxxx ()
run:
  diagnostics:
    3.14-4.5: [error at step 1]
  result:
    3.6-3.13: success
    3.14-4.5: error before the end of step 1
