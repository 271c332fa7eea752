format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: 1c33fbacf628b65a
step 1:
  r: a.c;loop/a.c
run:
  diagnostics: [author warning at step 1]
  result: success
