title: A package that FetchContent overrides satisfies an EXACT request, ahead of an installed copy
rules: [regressions.redirect-exact]
releases: ">=3.24"
needs: [modules]
tree:
  fetched/:
  installed: {package: Zed, version: 2.5}
cache: {CMAKE_PREFIX_PATH: $ROOT/installed, FETCHCONTENT_SOURCE_DIR_ZED: $ROOT/fetched}
steps:
  - code: |
      include(FetchContent)
      FetchContent_Declare(Zed SOURCE_DIR "$ROOT/fetched" OVERRIDE_FIND_PACKAGE)
  - find_package: Zed 2.5 EXACT
