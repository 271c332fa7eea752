format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 8c272af183be5e1e
step 1:
  FOREIGN:
    3.6-3.18: 1
    3.19-4.5: ""
  FOREIGN (cache):
    3.6-3.18: INTERNAL=1 (Test FOREIGN)
    3.19-4.5: INTERNAL= (Test FOREIGN)
  KNOWN: 1
  KNOWN (cache): INTERNAL=1 (Test KNOWN)
step 2:
  LINKER:
    3.18-4.5: ""
  LINKER (cache):
    3.18-4.5: INTERNAL= (Test LINKER)
run:
  result: success
