include(${CMAKE_CURRENT_LIST_DIR}/../../../../zed.cmake)
zed(${CMAKE_CURRENT_LIST_DIR} 2.0)
