format: 2
recorded:
  windows wine: 3.6-4.5 every-patch
case: 6bba9a1cf6b30f2f
step 1:
  absolute: Q:/x/b
  directory: Q:/
  name: b.c
  server: //server/share
step 2:
  cmake: Q:/a;R:/;//server/share
  native: Q:/a\ b/c
  other_drive: R:/a
  same_drive: ../c
step 3:
  words:
    3.9-4.5: a\b;'c;d'
run:
  result: success
