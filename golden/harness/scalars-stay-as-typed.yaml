format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 348381758ec4f5bd
step 1:
  ENV{HEX}: 0x1F
  OCTAL: 010
  OCTAL (cache): UNINITIALIZED=010 (No help, variable specified on the command line.)
  SWITCH: ON
  SWITCH (cache): UNINITIALIZED=ON (No help, variable specified on the command line.)
  TILDE: "~"
  TILDE (cache): UNINITIALIZED=~ (No help, variable specified on the command line.)
  TYPED: false
  TYPED (cache): BOOL=false (No help, variable specified on the command line.)
  VERSION: 1.10
  VERSION (cache): UNINITIALIZED=1.10 (No help, variable specified on the command line.)
  WORD: no
  WORD (cache): UNINITIALIZED=no (No help, variable specified on the command line.)
run:
  result: success
