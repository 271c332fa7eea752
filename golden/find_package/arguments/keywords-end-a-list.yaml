format: 2
recorded:
  linux native: 3.24-4.5 every-patch
  macos darwin-target: 3.24-4.5 every-patch
  windows wine: 3.24-4.5
case: fbc263d8a64986ca
step 1:
  SEEN: core/2.0;core/2.0;core/2.0;core/2.0;core/2.0;core/2.0;core/2.0;core/2.0;core/2.0;core/2.0;core;2.0/
run:
  result: success
