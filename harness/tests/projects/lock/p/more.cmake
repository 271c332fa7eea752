include(moved.cmake)
add_executable(tool main.c)
target_link_libraries(tool Zed::zed)
target_compile_definitions(tool PRIVATE MINE)
