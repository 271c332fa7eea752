format: 2
recorded:
  linux native: 3.24-4.5 every-patch
  macos darwin-target: 3.24-4.5 every-patch
  windows wine: 3.24-4.5
case: f2e0b311a8b4f871
step 1:
  ANSWERS: <>1;<>1;<>1;<>1
run:
  result: success
