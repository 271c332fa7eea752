format: 1
recorded:
  linux native: 3.12-4.5
step 1:
  SEEN: config= version= module=;config=NEW version= module=NEW
run:
  result: success
