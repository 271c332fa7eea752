format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 3d3acc4c068c508d
step 1:
  GIVEN: 1
  GIVEN (cache): INTERNAL=1 (Have library zed)
  REQUIRED:
    3.6-3.30: ""
    3.31-4.5: 1
  REQUIRED (cache):
    3.6-3.30: INTERNAL= (Have library zed)
    3.31-4.5: INTERNAL=1 (Have library zed)
run:
  result: success
