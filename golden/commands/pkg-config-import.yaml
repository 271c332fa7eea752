format: 2
recorded:
  linux native: 4.1-4.5 every-patch
  macos darwin-target: 4.1-4.5 every-patch
  windows wine: 4.1-4.5
case: 5225011b255a9f30
step 1:
  PKGCONFIG_vex_FOUND: FALSE
  PKGCONFIG_wex_FOUND: FALSE
step 2:
  PKGCONFIG_vex_FOUND: TRUE
  PKGCONFIG_zed_FOUND: TRUE
  PkgConfig::other (INTERFACE_LINK_LIBRARIES): "@foreign_pkgcfg::own_vex"
  PkgConfig::other (TYPE): INTERFACE_LIBRARY
  PkgConfig::zed (INTERFACE_LINK_LIBRARIES): "@foreign_pkgcfg::zed"
  PkgConfig::zed (TYPE): INTERFACE_LIBRARY
step 3:
  PKGCONFIG_wex_FOUND: FALSE
run:
  diagnostics: [warning at step 1]
  result: success
