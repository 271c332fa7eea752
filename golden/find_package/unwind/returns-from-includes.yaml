format: 2
recorded:
  linux native: 4.2-4.5 every-patch
  macos darwin-target: 4.2-4.5 every-patch
  windows wine: 4.2-4.5
case: c97ae10ad9498a38
step 1:
  SEEN: inner;Nope=1;inner;outer;config;Yak=1;inner;outer;config;Elk=1
run:
  result: success
