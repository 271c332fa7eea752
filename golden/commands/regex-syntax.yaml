format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: df3a7b3eb0b8797e
step 1:
  r: bbbc
step 2:
  r: a
step 3:
  r: "]-a]"
step 4:
  r: abcde
step 5:
  r: \n
step 6:
  r: d{2}
step 7:
  r: c
step 8:
  r: |-
    a
    b
step 9:
  r: é
run:
  result: success
