title: Symbols, functions, members and sizes are checked by building
rules: [modules.check-declarations]
platforms: [linux]
languages: [C]
cache: {CMAKE_REQUIRED_INCLUDES: $ROOT, CMAKE_EXTRA_INCLUDE_FILES: zed.h}
tree:
  zed.h: "#define ZED_MACRO\nint only_declared(void);\nstruct zed { char member[1203]; };\n"
steps:
  - code: |
      foreach(module SymbolExists FunctionExists StructHasMember TypeSize)
        include(Check${module})
      endforeach()
      check_symbol_exists(ZED_MACRO zed.h MACRO)
      check_symbol_exists(only_declared zed.h DECLARED)
      check_function_exists(fopen FUNCTION)
      check_struct_has_member("struct zed" member zed.h MEMBER)
      check_type_size("struct zed" SIZE BUILTIN_TYPES_ONLY)
    expect: {MACRO: 1, DECLARED: "", FUNCTION: 1, MEMBER: 1, SIZE: 1203, HAVE_SIZE: TRUE, SIZE_CODE: "#define SIZE 1203"}
