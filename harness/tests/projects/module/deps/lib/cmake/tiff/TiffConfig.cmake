get_filename_component(prefix ${CMAKE_CURRENT_LIST_DIR}/../../.. ABSOLUTE)
add_library(TIFF::tiff STATIC IMPORTED)
set_target_properties(TIFF::tiff PROPERTIES IMPORTED_CONFIGURATIONS RELEASE
  IMPORTED_LOCATION_RELEASE ${prefix}/lib/libtiff.a INTERFACE_INCLUDE_DIRECTORIES ${prefix}/include)
