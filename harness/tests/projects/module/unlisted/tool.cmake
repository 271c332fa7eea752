add_executable(yak IMPORTED)
set_property(TARGET yak PROPERTY IMPORTED_LOCATION /bin/sh)
