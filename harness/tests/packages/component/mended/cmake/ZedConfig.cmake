get_filename_component(prefix "${CMAKE_CURRENT_LIST_DIR}" DIRECTORY)
if(NOT TARGET Zed::zed)
  add_library(Zed::zed STATIC IMPORTED)
  set_target_properties(Zed::zed PROPERTIES
    IMPORTED_LOCATION "${prefix}/lib/libzed.a"
    INTERFACE_INCLUDE_DIRECTORIES "${prefix}/include")
endif()
set(supported_components net)
foreach(component IN LISTS Zed_FIND_COMPONENTS)
  include("${CMAKE_CURRENT_LIST_DIR}/${component}.cmake")
endforeach()
