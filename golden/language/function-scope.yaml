format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 1f467fa99a38b0fb
step 1:
  OUTER: after
  SEEN: before here a 3 b;c [;b;c] [a;;b;c]
run:
  result: success
