# Qt's macros still load these two.
function(add_file_dependencies source)
  set_property(SOURCE "${source}" APPEND PROPERTY OBJECT_DEPENDS ${ARGN})
endfunction()

function(macro_add_file_dependencies)
  add_file_dependencies(${ARGV})
endfunction()
