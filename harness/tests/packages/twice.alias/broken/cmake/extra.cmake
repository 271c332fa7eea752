add_library(zed ALIAS Zed::zed)
