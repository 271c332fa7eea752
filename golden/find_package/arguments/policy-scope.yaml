format: 2
recorded:
  linux native: 3.12-4.5 3.19 every-patch
  macos darwin-target: 3.12-4.5 3.19 every-patch
  windows wine: 3.12-4.5
case: d7aa732c054f34cc
step 1:
  SEEN: config= version= module=;config=NEW version= module=NEW
run:
  result: success
