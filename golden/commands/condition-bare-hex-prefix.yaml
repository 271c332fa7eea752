format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 5b6baa80f2ea3300
step 1:
  r:
    linux, macos, windows 3.10-4.5: no
    windows 3.6-3.9: yes
run:
  result: success
