add_library(Zed::more INTERFACE IMPORTED)
