title: TARGET and BOTH follow the pointer size, and the host when it is unknown
rules: [registry.views]
platforms: [windows]
releases: ">=3.24"
matrix: {SIZE: ["", "4", "8"]}
tree: {wide/zed.h: , narrow/zed.h: }
registry:
  HKLM64/Software/Acme: {Root: $ROOT/wide}
  HKLM32/Software/Acme: {Root: $ROOT/narrow}
steps:
  - code: set(CMAKE_SIZEOF_VOID_P $SIZE)
  - find_path: ON_HOST zed.h PATHS "[HKLM/Software/Acme;Root]" REGISTRY_VIEW HOST
    order: [$ROOT/wide]
  - find_path: ON_TARGET zed.h PATHS "[HKLM/Software/Acme;Root]" REGISTRY_VIEW TARGET
    order: true
  - find_path: ON_BOTH zed.h PATHS "[HKLM/Software/Acme;Root]" REGISTRY_VIEW BOTH
    order: true
