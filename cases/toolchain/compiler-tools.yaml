title: The tools of a compiler are sought beside it, with its prefix
rules: [toolchain.compiler-tools]
platforms: [linux]
languages: [C]
tree:
  bin/zed-none-gcc: {executable: true, content: "#!/bin/sh\nexec gcc \"$@\"\n"}
  bin/$EXE(zed-none-gcc-ar):
  bin/$EXE(zed-none-gcc-ranlib):
  bin/$EXE(zed-none-ar):
  bin/$EXE(ar):
  bin/$EXE(zed-none-ranlib):
  bin/$EXE(zed-none-ld):
  bin/$EXE(zed-none-nm):
  bin/$EXE(zed-none-strip):
  bin/$EXE(zed-none-objcopy):
  bin/$EXE(zed-none-objdump):
  bin/$EXE(zed-none-readelf):
  bin/$EXE(zed-none-dlltool):
  bin/$EXE(zed-none-addr2line):
  bin/$EXE(zed-none-tapi):
toolchain: |
  set(CMAKE_SYSTEM_NAME Linux)
  set(CMAKE_C_COMPILER $ROOT/bin/zed-none-gcc)
steps:
  - code: |
      foreach(tool AR LINKER C_COMPILER_AR C_COMPILER_RANLIB RANLIB NM STRIP OBJCOPY OBJDUMP READELF DLLTOOL ADDR2LINE TAPI)
        set(${tool} "${CMAKE_${tool}}")
      endforeach()
    observe: [C_COMPILER_AR, C_COMPILER_RANLIB, RANLIB, NM, STRIP, OBJCOPY, OBJDUMP, READELF, DLLTOOL, ADDR2LINE, TAPI]
    expect: {AR: $ROOT/bin/zed-none-ar, LINKER: $ROOT/bin/zed-none-ld}
