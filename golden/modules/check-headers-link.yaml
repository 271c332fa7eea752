format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  LINKED:
    3.6-3.11: 1
    3.12-4.5: ""
  LINKED (cache):
    3.6-3.11: INTERNAL=1 (Have include stddef.h)
    3.12-4.5: INTERNAL= (Have include stddef.h)
run:
  result: success
