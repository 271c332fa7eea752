title: The same trial gives a new answer once a header appears or changes
rules: [toolchain.try-compile-sees-changes]
platforms: [linux]
languages: [C]
tree:
  first/sub/:
  second/sub/:
  main.c: "#include <sub/zed.h>\nint main(void) { return 0; }\n"
  try.cmake: |
    execute_process(COMMAND sleep 0.03)
    try_compile(BUILT ${CMAKE_BINARY_DIR} $ROOT/main.c CMAKE_FLAGS "-DINCLUDE_DIRECTORIES=$ROOT/first;$ROOT/second")
    list(APPEND ANSWERS ${BUILT})
steps:
  - code: |
      include($ROOT/try.cmake)
      file(WRITE $ROOT/second/sub/zed.h "")
      include($ROOT/try.cmake)
      file(WRITE $ROOT/first/sub/zed.h "#error\n")
      include($ROOT/try.cmake)
      file(APPEND $ROOT/first/sub/zed.h "")
      file(WRITE $ROOT/first/sub/zed.h "//fine\n")
      include($ROOT/try.cmake)
    expect: {ANSWERS: [FALSE, TRUE, FALSE, TRUE]}
