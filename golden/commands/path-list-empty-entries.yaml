format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 3f56f7f30df8c780
step 1:
  r:
    linux 3.6-3.17, macos 3.6-3.17: ":a;:b;"
    linux 3.18-4.5, macos 3.18-4.5: ;a;:b;
    windows: ":a::b:"
step 2:
  r:
    3.6-3.31: /
    4.0-4.5: //
step 3:
  r:
    linux 3.20-3.26, macos 3.20-3.26: ;a;:b;
    linux 3.27-4.5, macos 3.27-4.5: a;:b
    windows 3.20-4.5: ":a::b:"
run:
  result: success
