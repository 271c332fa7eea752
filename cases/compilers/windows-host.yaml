title: On Windows the compiler decides the library names and the registry view
rules: [compilers.windows-host]
platforms: [windows]
needs: [forced-compiler]
languages: [C]
matrix:
  - {ID: MSVC, VERSION: 19.33.31630.0, SYSTEM: Windows, CPU: x64, SIZE: 8, SEEN: wide}
  - {ID: MSVC, VERSION: 19.33.31630.0, SYSTEM: Windows, CPU: X86, SIZE: 4, SEEN: narrow}
  - {ID: GNU, VERSION: 12.1.0, SYSTEM: MinGW, CPU: "", SIZE: 8, SEEN: wide}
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
registry:
  HKLM64/Software/Acme: {Root: $ROOT/wide/Acme}
  HKLM32/Software/Acme: {Root: $ROOT/narrow/Acme}
packages:
  system: {Why: [$ROOT/why]}
tree:
  bin/compiler.exe:
  wide/Acme/zed.h:
  narrow/Acme/zed.h:
  wide/Zed/cmake: {package: Zed}
  narrow/Zed/cmake: {package: Zed}
  why: {package: Why}
  a/lib/zed.lib:
  a/lib/zed.dll.lib:
  a/lib/libzed.a:
  a/lib/libzed.dll.a:
  a/lib/libzed.dll:
steps:
  - code: ""
    expect: {CMAKE_SIZEOF_VOID_P: $SIZE}
  - find_path: HEADERS zed.h PATHS "[HKEY_LOCAL_MACHINE\\Software\\Acme;Root]"
    order: [$ROOT/$SEEN/Acme]
  - find_library: ZED zed PATHS $ROOT/a/lib
    order: true
  - find_package: Zed CONFIG QUIET
    order: true
  - find_package: Why CONFIG QUIET
