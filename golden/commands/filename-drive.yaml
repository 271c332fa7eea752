format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: ee153bfce4726a00
step 1:
  r: "Q:"
step 2:
  r: Q:/
run:
  result: success
