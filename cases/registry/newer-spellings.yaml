title: Short root keys, forward slashes and chosen separators came together
rules: [registry.short-spelling, registry.separator]
platforms: [windows]
tree: {a/zed.h: , a/sub/zed.h: }
registry:
  HKCU/Software/Acme: {Root: $ROOT/a, Sub: sub}
steps:
  - find_path: SHORT zed.h PATHS "[HKCU\\Software\\Acme;Root]"
  - find_path: SLASHES zed.h PATHS "[HKEY_CURRENT_USER/Software/Acme;Root]"
  - find_path: SEPARATOR zed.h PATHS "[{@@}HKCU/Software/Acme@@Root]"
  - find_path: TWO_SEPARATORS zed.h PATHS "[{|}HKCU/Software/Acme|Root]/[{@@}HKCU/Software/Acme@@Sub]"
  - find_path: LOWER_CASE_ROOT zed.h PATHS "[hkcu/Software/Acme;Root]"
