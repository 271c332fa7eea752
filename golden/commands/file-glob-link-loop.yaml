format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 1:
  r: a.c;loop/a.c
run:
  diagnostics: [author warning at step 1]
  result: success
