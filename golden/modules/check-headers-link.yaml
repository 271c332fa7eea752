format: 1
recorded:
  linux native: 3.6 3.23 4.5
step 1:
  LINKED:
    3.6: 1
    3.23 4.5: ""
  LINKED (cache):
    3.6: INTERNAL=1 (Have include stddef.h)
    3.23 4.5: INTERNAL= (Have include stddef.h)
run:
  result: success
