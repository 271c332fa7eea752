format: 1
recorded:
  windows wine: 3.6-4.5
step 1:
  narrow: Q:/narrow/a
  wide: Q:/wide/a
run:
  result: success
