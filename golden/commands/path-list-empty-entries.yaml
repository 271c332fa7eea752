format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  r:
    3.6-3.17: ":a;:b;"
    3.18-4.5: ;a;:b;
step 2:
  r:
    3.6-3.31: /
    4.0-4.5: //
step 3:
  r:
    3.20-3.26: ;a;:b;
    3.27-4.5: a;:b
run:
  result: success
