format: 2
recorded:
  linux native: 4.0-4.2 4.1.0 every-patch
case: b9ce9cb156d555a9
step 1:
  BOTH: ac
  INNER:
    4.0-4.2: aw
    4.1.0: az>w
  ITEMS:
    4.0-4.2: ac
    4.1.0: a:b>c
  NO_COLON:
    4.0-4.2: az
    4.1.0: ay>z
  OUTER:
    4.0-4.2: av
    4.1.0: a$<x:y$<z>w>v
run:
  result: success
