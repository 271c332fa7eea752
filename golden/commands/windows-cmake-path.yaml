format: 2
recorded:
  windows wine: 3.20-4.5 every-patch
case: afa52b499d2cfb22
step 1:
  drive:
    3.20-4.2 4.5: Q:/a//b
    4.3-4.4: Q:/a/b
  moved: R:c
  name: "Q:"
  native: Q:\a\b
  root: Q:/
  rooted: Q:/c
step 2:
  absolute: OFF
  converted: Q:/a;R:/b
  name: //server
  normal: //server/a
run:
  result: success
