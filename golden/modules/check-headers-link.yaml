format: 2
recorded:
  linux native: 3.6-4.5 3.11.0 3.19 every-patch
case: bbe5532b1ecbbd6f
step 1:
  LINKED:
    3.6-3.11: 1
    3.11.0 3.12-4.5: ""
  LINKED (cache):
    3.6-3.11: INTERNAL=1 (Have include stddef.h)
    3.11.0 3.12-4.5: INTERNAL= (Have include stddef.h)
run:
  result: success
