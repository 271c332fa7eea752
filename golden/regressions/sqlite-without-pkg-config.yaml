format: 2
recorded:
  linux native: 3.14-4.5 3.19 3.31.0 every-patch
  macos darwin-target: 3.14-4.5 3.19 3.31.0 every-patch
  windows wine: 3.14-4.5 3.31.0
case: 79376b9c76a48458
step 1:
  SQLite3::SQLite3 (IMPORTED_LOCATION):
    linux 4.3-4.5: $ROOT/lib/libsqlite3.so
    macos 4.3-4.5: $ROOT/lib/libsqlite3.dylib
    windows 4.3-4.5: $ROOT/lib/sqlite3.lib
  SQLite3::SQLite3 (INTERFACE_INCLUDE_DIRECTORIES):
    4.3-4.5: $ROOT/include
  SQLite3::SQLite3 (TYPE):
    4.3-4.5: UNKNOWN_LIBRARY
  SQLite3_FOUND:
    3.14-3.29 3.31-4.5: TRUE
  SQLite::SQLite3 (IMPORTED_LOCATION):
    linux 3.21-3.29 3.31-4.5: $ROOT/lib/libsqlite3.so
    macos 3.21-3.29 3.31-4.5: $ROOT/lib/libsqlite3.dylib
    windows 3.21-3.29 3.31-4.5: $ROOT/lib/sqlite3.lib
  SQLite::SQLite3 (INTERFACE_INCLUDE_DIRECTORIES):
    3.21-3.29 3.31-4.5: $ROOT/include
  SQLite::SQLite3 (TYPE):
    3.21-3.29 3.31-4.5: UNKNOWN_LIBRARY
run:
  diagnostics:
    3.30 3.31.0: [error at step 1]
  result:
    3.14-3.29 3.31-4.5: success
    3.30 3.31.0: error before the end of step 1
