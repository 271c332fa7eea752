title: What a program cannot use is an error once the project's last line has run
rules: [targets.verified]
platforms: [linux]
languages: [C]
matrix:
  LIBRARY: ["Zed::gone", "Zed::needy", "Zed::nowhere", "Zed::headless", ZED-NOTFOUND]
tree:
  main.c: int main(void) { return 0; }
steps:
  - code: |
      add_library(Zed::needy INTERFACE IMPORTED)
      add_library(Zed::nowhere STATIC IMPORTED)
      add_library(Zed::headless INTERFACE IMPORTED)
      set_property(TARGET Zed::headless PROPERTY INTERFACE_INCLUDE_DIRECTORIES $ROOT/gone)
      set(ZED ZED-NOTFOUND CACHE FILEPATH "")
  - code: set_property(TARGET Zed::needy PROPERTY INTERFACE_LINK_LIBRARIES Zed::gone)
    fails: maybe
  - code: add_executable(app $ROOT/main.c)
    fails: maybe
  - code: target_link_libraries(app $LIBRARY)
    fails: maybe
