format: 1
recorded:
  linux native: 3.23 4.5
step 1:
  FOREIGN: ""
  FOREIGN (cache): INTERNAL= (Test FOREIGN)
  KNOWN: 1
  KNOWN (cache): INTERNAL=1 (Test KNOWN)
step 2:
  LINKER: ""
  LINKER (cache): INTERNAL= (Test LINKER)
run:
  result: success
