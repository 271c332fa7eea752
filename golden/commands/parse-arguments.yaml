format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: e444ff181c8ef8ac
step 1:
  p_M: 2;3;5
  p_O: TRUE
  p_P: FALSE
  p_S: 4
  p_UNPARSED_ARGUMENTS: x;y
step 2:
  p_KEYWORDS_MISSING_VALUES:
    3.15-4.5: M;S;T
  p_T: 1
step 3:
  p_UNPARSED_ARGUMENTS: 1
run:
  diagnostics: [warning at step 3]
  result: success
