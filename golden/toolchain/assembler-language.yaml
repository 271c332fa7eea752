format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 2a2ef8572833e585
step 1:
  CHECKED: $ROOT/bin/nasm
  CMAKE_ASM_NASM_COMPILER_ID:
    3.6-3.8: ""
    3.9-4.5: NASM
  CMAKE_ASM_NASM_SOURCE_FILE_EXTENSIONS: nasm;asm
  LANGUAGES: ASM_NASM;NONE
run:
  result: success
