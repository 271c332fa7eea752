title: try_compile builds a whole project, or one of its targets
rules: [toolchain.try-compile-project]
platforms: [linux]
languages: [C]
tree:
  probe/CMakeLists.txt: |
    cmake_minimum_required(VERSION 3.6...3.24)
    project(probe C)
    file(WRITE $ROOT/seen "${HANDED_OVER}")
    add_library(part STATIC part.c)
    add_executable(probe probe.c)
    target_compile_definitions(probe PRIVATE LEVEL=${LEVEL})
    target_link_libraries(probe part)
  probe/part.c: int part(void) { return 0; }
  probe/probe.c: |
    int part(void);
    int main(void) { return part() + sizeof(char[LEVEL - 2]); }
  plain.c: int main(void) { return 0; }
steps:
  - code: |
      set(HANDED_OVER yes)
      set(CMAKE_TRY_COMPILE_PLATFORM_VARIABLES HANDED_OVER)
      try_compile(LOW ${CMAKE_BINARY_DIR}/low $ROOT/probe probe CMAKE_FLAGS -DLEVEL=1)
      try_compile(PART ${CMAKE_BINARY_DIR}/part $ROOT/probe probe part CMAKE_FLAGS -DLEVEL=1)
      try_compile(HIGH ${CMAKE_BINARY_DIR}/high $ROOT/probe probe CMAKE_FLAGS -DLEVEL=3)
      execute_process(COMMAND ${CMAKE_BINARY_DIR}/high/probe RESULT_VARIABLE STATUS)
      file(READ $ROOT/seen SEEN)
    expect: {LOW: FALSE, PART: TRUE, HIGH: TRUE, STATUS: 1}
    observe: [SEEN]
  - code: try_compile(ABSENT ${CMAKE_BINARY_DIR} $ROOT/plain.c LINK_LIBRARIES $ROOT/absent/libm.so)
    expect: {ABSENT: FALSE}
