title: How a link followed by .. in <Pkg>_DIR shows in the results
rules: [find_package.dir-spelling]
tree:
  real/deep/:
  real/pkg/ZedConfig.cmake: set(LOADED real)
  a/link: {link: ../real/deep}
  a/pkg/ZedConfig.cmake: set(LOADED spelled)
steps:
  - code: set(Zed_DIR "$ROOT/a/link/../pkg")
  - find_package: Zed
    observe: [LOADED]
