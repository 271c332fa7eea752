if(NOT TARGET zed)
  add_library(zed ALIAS Zed::zed)
endif()
