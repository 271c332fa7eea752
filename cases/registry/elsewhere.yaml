title: Outside Windows a query first failed, then came to drop its directory
rules: [registry.elsewhere]
platforms: [linux, macos]
tree: {registry/zed.h: , REGISTRY-NOTFOUND/zed.h: , "[HKCU]/zed.h": , "[HKEY_OTHER]/zed.h": , next/zed.h: }
steps:
  - find_path: LONG zed.h PATHS "$ROOT/[HKEY_CURRENT_USER\\Software\\Acme;Root]" $ROOT/next
  - find_path: SHORT zed.h PATHS "$ROOT/[HKCU]" $ROOT/next
  - find_path: NO_SUCH_ROOT zed.h PATHS "$ROOT/[HKEY_OTHER]" $ROOT/next
