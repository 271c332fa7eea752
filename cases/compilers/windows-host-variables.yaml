title: On Windows the compiler decides the MSVC variables and which Program Files is installed into
rules: [compilers.windows-host]
platforms: [windows]
needs: [forced-compiler]
languages: [C]
matrix:
  - {ID: MSVC, VERSION: 19.33.31630.0, SYSTEM: Windows, CPU: x64, SIZE: 8, MSYS: UCRT64}
  - {ID: MSVC, VERSION: 19.33.31630.0, SYSTEM: Windows, CPU: X86, SIZE: 4, MSYS: ""}
  - {ID: GNU, VERSION: 12.1.0, SYSTEM: MinGW, CPU: "", SIZE: 8, MSYS: ""}
  - {ID: GNU, VERSION: 12.1.0, SYSTEM: MinGW, CPU: "", SIZE: 8, MSYS: UCRT64}
toolchain: |
  set(ENV{SystemDrive} "$ROOT/drive") # hides the machine's Program Files
  set(ENV{ProgramW6432} $ROOT/wide)
  set(ENV{ProgramFiles} $ROOT/wide)
  set("ENV{ProgramFiles(x86)}" $ROOT/narrow)
  set(CMAKE_C_COMPILER $ROOT/bin/compiler.exe)
  set(CMAKE_RC_COMPILER $ROOT/bin/compiler.exe)
  set(CMAKE_C_COMPILER_ID $ID)
  set(CMAKE_C_COMPILER_VERSION $VERSION)
  set(CMAKE_C_PLATFORM_ID $SYSTEM)
  set(CMAKE_C_COMPILER_ARCHITECTURE_ID $CPU)
  set(MSVC_C_ARCHITECTURE_ID $CPU)
  if(CMAKE_C_PLATFORM_ID STREQUAL MinGW)
    set(CMAKE_COMPILER_IS_MINGW 1)
  endif()
  set(CMAKE_C_SIZEOF_DATA_PTR $SIZE)
  set(CMAKE_C_STANDARD_COMPUTED_DEFAULT 11)
  set(CMAKE_C_EXTENSIONS_COMPUTED_DEFAULT ON)
  set(CMAKE_C_COMPILER_ID_RUN TRUE)
  set(CMAKE_C_COMPILER_FORCED TRUE)
env: {MSYSTEM: $MSYS, MSYSTEM_PREFIX: $ROOT/msys}
tree:
  bin/compiler.exe:
  wide/Zed/cmake: {package: Zed}
  msys/lib/cmake/Zed: {package: Zed}
steps:
  - code: ""
    expect: {CMAKE_SIZEOF_VOID_P: $SIZE}
    observe: [MSVC, MSVC_VERSION, MSVC_TOOLSET_VERSION, CMAKE_CL_64, MINGW, CMAKE_BUILD_TYPE, CMAKE_INSTALL_PREFIX]
  - find_package: Zed CONFIG QUIET
