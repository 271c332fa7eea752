format: 2
recorded:
  linux native: 3.7-4.5 3.19 every-patch
  macos darwin-target: 3.7-4.5 3.19 every-patch
  windows wine: 3.7-4.5
case: 9a000efe015fd614
step 1:
  NAME_ASC: Zed-2;zed;zed-1.0;zed-1.002;zed-1.02;zed-1.10;zed-1.2;zed-1.2a
  NAME_DEC: zed-1.2a;zed-1.2;zed-1.10;zed-1.02;zed-1.002;zed-1.0;zed;Zed-2
  NAME_other:
    3.7-4.0: zed-1.2a;zed-1.2;zed-1.10;zed-1.02;zed-1.002;zed-1.0;zed;Zed-2
    4.1-4.5: Zed-2;zed;zed-1.0;zed-1.002;zed-1.02;zed-1.10;zed-1.2;zed-1.2a
  NAME_unset:
    3.7-4.1: Zed-2;zed;zed-1.0;zed-1.002;zed-1.02;zed-1.10;zed-1.2;zed-1.2a
    4.2-4.5: zed-1.2a;zed-1.2;zed-1.10;zed-1.02;zed-1.002;zed-1.0;zed;Zed-2
  NATURAL_ASC: Zed-2;zed;zed-1.002;zed-1.02;zed-1.0;zed-1.2;zed-1.2a;zed-1.10
  NATURAL_DEC: zed-1.10;zed-1.2a;zed-1.2;zed-1.0;zed-1.02;zed-1.002;zed;Zed-2
  NATURAL_unset:
    3.7-4.1: Zed-2;zed;zed-1.002;zed-1.02;zed-1.0;zed-1.2;zed-1.2a;zed-1.10
    4.2-4.5: zed-1.10;zed-1.2a;zed-1.2;zed-1.0;zed-1.02;zed-1.002;zed;Zed-2
run:
  result: success
