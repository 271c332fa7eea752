format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: afa86ef0fbc93662
step 1:
  PATTERN:
    3.6-3.26: "[a-z0-9_]+(-[a-z0-9_]+)?-linux-gnu[a-z0-9_]*"
    3.27-4.5: ""
run:
  result: success
