format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 4bd5465458de80ed
step 1:
  TYPE:
    3.6-3.21: ""
    3.22-4.5: Release
run:
  result: success
