format: 1
recorded:
  linux native: 4.2-4.5
  macos darwin-target: 4.2-4.5
  windows wine: 4.5
step 1:
  SEEN: inner;Nope=1;inner;outer;config;Yak=1;inner;outer;config;Elk=1
run:
  result: success
