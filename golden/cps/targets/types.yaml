format: 2
recorded:
  linux native: 4.0-4.5 every-patch
  macos darwin-target: 4.0-4.5 every-patch
  windows wine: 4.0-4.5
case: 05a223073286e7fa
step 1:
  Zed (INTERFACE_LINK_LIBRARIES): Zed::shared;Zed::static
  Zed (TYPE): INTERFACE_LIBRARY
  Zed::feature (SYMBOLIC):
    4.2-4.5: TRUE
  Zed::feature (TYPE):
    4.2-4.5: INTERFACE_LIBRARY
  Zed::headers (TYPE): INTERFACE_LIBRARY
  Zed::plugin (TYPE): MODULE_LIBRARY
  Zed::shared (TYPE): SHARED_LIBRARY
  Zed::static (TYPE): STATIC_LIBRARY
  Zed::tool (TYPE):
    4.5: EXECUTABLE
  Zed_CONFIG: $ROOT/a/cps/Zed.cps
  Zed_CONSIDERED_CONFIGS: $ROOT/a/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a/cps
  Zed_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 2:
  SYMBOLIC:
    4.2-4.5: TRUE
run:
  diagnostics:
    4.0-4.2: [author warning at step 1, warning at step 1, warning at step 1]
    4.3-4.4: [warning at step 1, warning at step 1]
    4.5: [warning at step 1]
  result: success
