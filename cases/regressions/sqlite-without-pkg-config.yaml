title: FindSQLite3 does without pkg-config
rules: [regressions.find-module]
releases: ">=3.14"
needs: [modules]
cache: {CMAKE_PREFIX_PATH: $ROOT, CMAKE_DISABLE_FIND_PACKAGE_PkgConfig: ON}
tree:
  include/sqlite3.h: "#define SQLITE_VERSION \"3.40.1\"\n"
  lib/$SHARED(sqlite3):
steps:
  - code: find_package(SQLite3 QUIET) # SQLite::SQLite3
    observe: [SQLite3_FOUND]
    fails: maybe
