title: REGISTRY_VIEW chooses which views are read, and in what order
rules: [registry.views]
platforms: [windows]
releases: ">=3.24"
tree: {wide/zed.h: , narrow/zed.h: }
registry:
  HKLM64/Software/Acme: {Root: $ROOT/wide}
  HKLM32/Software/Acme: {Root: $ROOT/narrow}
steps:
  - find_path: A zed.h PATHS "[HKLM/Software/Acme;Root]" REGISTRY_VIEW 64
    order: [$ROOT/wide]
  - find_path: B zed.h PATHS "[HKLM/Software/Acme;Root]" REGISTRY_VIEW 32
    order: [$ROOT/narrow]
  - find_path: C zed.h PATHS "[HKLM/Software/Acme;Root]" REGISTRY_VIEW 64_32
    order: [$ROOT/wide, $ROOT/narrow]
  - find_path: D zed.h PATHS "[HKLM/Software/Acme;Root]" REGISTRY_VIEW 32_64
    order: [$ROOT/narrow, $ROOT/wide]
