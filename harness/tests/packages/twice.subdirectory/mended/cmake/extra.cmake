if(NOT TARGET Zed::more)
  add_library(Zed::more INTERFACE IMPORTED)
endif()
