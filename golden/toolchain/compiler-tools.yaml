format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 41937ad400156531
step 1:
  ADDR2LINE:
    3.6-3.15: ""
    3.16-4.5: $ROOT/bin/zed-none-addr2line
  AR: $ROOT/bin/zed-none-ar
  C_COMPILER_AR:
    3.6-3.8: ""
    3.9-4.5: $ROOT/bin/zed-none-gcc-ar
  C_COMPILER_RANLIB:
    3.6-3.8: ""
    3.9-4.5: $ROOT/bin/zed-none-gcc-ranlib
  DLLTOOL:
    3.6-3.15: ""
    3.16-4.5: $ROOT/bin/zed-none-dlltool
  LINKER: $ROOT/bin/zed-none-ld
  NM: $ROOT/bin/zed-none-nm
  OBJCOPY: $ROOT/bin/zed-none-objcopy
  OBJDUMP: $ROOT/bin/zed-none-objdump
  RANLIB: $ROOT/bin/zed-none-ranlib
  READELF:
    3.6-3.15: ""
    3.16-4.5: $ROOT/bin/zed-none-readelf
  STRIP: $ROOT/bin/zed-none-strip
  TAPI:
    3.6-3.26: ""
    3.27-4.5: $ROOT/bin/zed-none-tapi
run:
  result: success
