format: 2
recorded:
  linux native: 3.6-4.5 3.19 4.1.0 every-patch
  macos darwin-target: 3.6-4.5 3.19 4.1.0 every-patch
  windows wine: 3.6-4.5 4.1.0
case: 0a987a186bfd3053
step 1:
  r:
    3.6-4.5: a;df
    4.1.0: a;:b;c>;df
step 2:
  r: a$<1:$<2:x>b
run:
  result: success
