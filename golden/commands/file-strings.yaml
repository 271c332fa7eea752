format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 7b86f877360359e2
step 1:
  r: a\;b;;cd;ef;g
step 2:
  r: a\;b;éef
step 3:
  r: a\;;b;;cd
step 4:
  r: a\;b;;c
step 5:
  r: a\;b;
step 6:
  r: |-
    a\;b

    cd;ef
    g
step 7:
  r: cd;ef
step 8:
  r: a;b
step 9:
  r: AZz
step 10:
  r: ":03003000415A7A1E;:00000001FF"
run:
  result: success
