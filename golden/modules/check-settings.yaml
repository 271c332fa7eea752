format: 1
recorded:
  linux native: 3.6-4.5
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
