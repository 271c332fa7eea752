format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: dbe024684fc50133
step 1:
  ROOT_BY_ALIAS:
    3.6-3.22: ROOT_BY_ALIAS-NOTFOUND
    3.23-4.5: $ROOT/alias
  ROOT_BY_ALIAS (cache):
    3.6-3.22: PATH=ROOT_BY_ALIAS-NOTFOUND (Path to a file.)
    3.23-4.5: PATH=$ROOT/alias (Path to a file.)
step 2:
  BELOW_BY_ALIAS:
    3.6-4.2: BELOW_BY_ALIAS-NOTFOUND
    4.3-4.5: $ROOT/alias/sub
  BELOW_BY_ALIAS (cache):
    3.6-4.2: PATH=BELOW_BY_ALIAS-NOTFOUND (Path to a file.)
    4.3-4.5: PATH=$ROOT/alias/sub (Path to a file.)
step 3:
  LEADING_OUT:
    3.6-4.2: $ROOT/root/way-out
    4.3-4.5: LEADING_OUT-NOTFOUND
  LEADING_OUT (cache):
    3.6-4.2: PATH=$ROOT/root/way-out (Path to a file.)
    4.3-4.5: PATH=LEADING_OUT-NOTFOUND (Path to a file.)
step 5:
  ROOT_IS_THE_ALIAS:
    3.6-4.2: ROOT_IS_THE_ALIAS-NOTFOUND
    4.3-4.5: $ROOT/root/sub
  ROOT_IS_THE_ALIAS (cache):
    3.6-4.2: PATH=ROOT_IS_THE_ALIAS-NOTFOUND (Path to a file.)
    4.3-4.5: PATH=$ROOT/root/sub (Path to a file.)
run:
  result: success
