format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 28d57ffd861bcfb4
step 1:
  SEEN:
    linux, macos, windows 3.10-4.5: "1: 1 0 0 0 of 1;1.2.3.4.5: 1 2 3 4 of 4;01.020: 1 20 0 0 of 2;1.2-rc3.4: 1 2 0 0 of 2;v1.2: 0 0 0 0 of 0;1..2: 1 0 0 0 of 1;1.x: 1 0 0 0 of 1; 1. 2: 1 2 0 0 of 2;+1.-2: 1 4294967294 0 0 of 2;4294967297.1: 1 1 0 0 of 2;99999999999999999999.1: 4294967295 1 0 0 of 2"
    windows 3.6-3.9: "1: 1 0 0 0 of 1;1.2.3.4.5: 1 2 3 4 of 4;01.020: 1 20 0 0 of 2;1.2-rc3.4: 1 2 0 0 of 2;v1.2: 0 0 0 0 of 0;1..2: 1 0 0 0 of 1;1.x: 1 0 0 0 of 1; 1. 2: 1 2 0 0 of 2;+1.-2: 1 4294967294 0 0 of 2;4294967297.1: 1 1 0 0 of 2;99999999999999999999.1: 1661992959 1 0 0 of 2"
run:
  result: success
