format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 7a186398bd319f54
step 1:
  r: x"y x"y \n @ a@ .
step 2:
  r: x\"y ${a}
step 3:
  r: |-
    #define a x"y
    /* #undef off */
    #define a 1
    #define off 0
step 4:
  r:
    3.6-3.9: "#  cmakedefine a\n #\tcmakedefine01 off"
    3.10-4.5: "#  define a\n #\tdefine off 0"
run:
  result: success
