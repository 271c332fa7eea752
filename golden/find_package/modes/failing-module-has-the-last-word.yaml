format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: d3af658b4febda58
step 1:
  Zed_FOUND: FALSE
run:
  result: success
