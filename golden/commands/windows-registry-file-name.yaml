format: 2
recorded:
  windows wine: 3.6-4.5 every-patch
case: 87c085bf6f685601
step 1:
  narrow: Q:/narrow/a
  wide: Q:/wide/a
run:
  result: success
