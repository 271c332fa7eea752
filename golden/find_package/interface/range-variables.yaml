format: 2
recorded:
  linux native: 3.19 3.20-4.5 every-patch
  macos darwin-target: 3.19 3.20-4.5 every-patch
  windows wine: 3.20-4.5
case: b92a0a8130ab3a7d
step 1:
  SEEN: "1.2: 1 2 0 0 of 2;1.2: 1 2 0 0 of 2;3.4.5.6: 3 4 5 6 of 4;1.2...3.4.5.6 1.2...3.4.5.6 INCLUDE INCLUDE 0"
step 2:
  SEEN: "1.2.3: 1 2 3 0 of 3;1.2.3: 1 2 3 0 of 3;4: 4 0 0 0 of 1;1.2.3...<4 1.2.3...<4 INCLUDE EXCLUDE 0"
run:
  result: success
