title: A query without a name reads the default value
rules: [registry.default-value]
platforms: [windows]
tree: {a/zed.h: }
registry:
  HKCU/Software/Acme: {"": $ROOT/a}
steps:
  - find_path: NO_NAME zed.h PATHS "[HKEY_CURRENT_USER\\Software\\Acme]"
    expect: {NO_NAME: $ROOT/a}
  - find_path: EMPTY_NAME zed.h PATHS "[HKEY_CURRENT_USER\\Software\\Acme;]"
    expect: {EMPTY_NAME: $ROOT/a}
  - find_path: SPELT_OUT zed.h PATHS "[HKEY_CURRENT_USER\\Software\\Acme;(Default)]"
