include("${CMAKE_CURRENT_LIST_DIR}/was-not-installed.cmake")
