include(${CMAKE_CURRENT_LIST_DIR}/tool.cmake)
set(YAK_COMMAND yak)
set(Yak_FOUND TRUE)
