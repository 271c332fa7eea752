get_filename_component(prefix "${CMAKE_CURRENT_LIST_DIR}" DIRECTORY)
set(Zed_INCLUDE_DIRS "${prefix}/include")
set(Zed_LIBRARIES "${prefix}/lib64/libzed.a")
