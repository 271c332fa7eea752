format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 4d077ed94e8b236e
step 1:
  LISTED: <a><><b><L>
  PLAIN: <a><b><c>
  RANGED: 10.0;10.2;6.0;6.2;2.0;2.2
run:
  result: success
