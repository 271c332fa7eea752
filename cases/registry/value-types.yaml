title: Strings and later numbers are substituted; any other query fails
rules: [registry.value-types, registry.failed-query]
platforms: [windows]
tree: {a/zed.h: , 5/zed.h: , 6/zed.h: , registry/zed.h: , REGISTRY-NOTFOUND/zed.h: }
env: {ZED_HOME: $ROOT}
registry:
  HKCU/Software/Acme: {Expand: {expand: "%ZED_HOME%\\a"}, Small: {dword: 5}, Big: {qword: 6}, Many: {multi: [a, b]}}
steps:
  - find_path: EXPANDED zed.h PATHS "[HKEY_CURRENT_USER\\Software\\Acme;Expand]"
    expect: {EXPANDED: $ROOT/a}
  - find_path: DWORD zed.h PATHS "$ROOT/[HKEY_CURRENT_USER\\Software\\Acme;Small]"
  - find_path: QWORD zed.h PATHS "$ROOT/[HKEY_CURRENT_USER\\Software\\Acme;Big]"
  - find_path: LIST zed.h PATHS "$ROOT/[HKEY_CURRENT_USER\\Software\\Acme;Many]"
  - find_path: NO_VALUE zed.h PATHS "$ROOT/[HKEY_CURRENT_USER\\Software\\Acme;None]"
  - find_path: NO_KEY zed.h PATHS "$ROOT/[HKEY_CURRENT_USER\\Software\\None;Expand]"
