title: A query in HINTS or PATHS is replaced by the value
rules: [registry.query, registry.several-queries]
platforms: [windows]
tree: {a/include/zed.h: , a/lib64/zed.lib: }
registry:
  HKCU/Software/Acme: {Root: $ROOT/a, Bits: "64"}
steps:
  - find_path: ONE zed.h HINTS "[HKEY_CURRENT_USER\\Software\\Acme;Root]/include"
    expect: {ONE: $ROOT/a/include}
  - find_library: TWO zed PATHS "[HKEY_CURRENT_USER\\SOFTWARE\\acme;root]/lib[HKEY_CURRENT_USER\\Software\\Acme;Bits]"
    expect: {TWO: $ROOT/a/lib64/zed.lib}
  - code: set(CMAKE_PREFIX_PATH "[HKEY_CURRENT_USER\\Software\\Acme;Root]")
  - find_path: NOT_IN_VARIABLES zed.h
    expect: {NOT_IN_VARIABLES: NOT_IN_VARIABLES-NOTFOUND}
