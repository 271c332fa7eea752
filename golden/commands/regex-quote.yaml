format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: b50ab2d88d2037fe
step 1:
  r:
    4.2-4.5: a\.b\*\[c\]-{\^\$\|\?\+\(\)}\\
run:
  diagnostics:
    3.6-4.1: [error at step 1]
  result:
    3.6-4.1: error
    4.2-4.5: success
