
# Every variable that starts with the package's name, as written or in capitals.
function(_cmconform_package)
  if(ARGC EQUAL 0)
    return()
  endif()
  string(TOUPPER "${ARGV0}" _c_upper)
  string(REGEX REPLACE "[^A-Za-z0-9_|-]" "." _c_names "${ARGV0}|${_c_upper}")
  get_cmake_property(_c_all VARIABLES)
  list(FILTER _c_all INCLUDE REGEX "^(${_c_names})_")
  # That one is the wording of a diagnostic.
  list(FILTER _c_all EXCLUDE REGEX "_NOT_FOUND_MESSAGE$")
  foreach(_c_name IN LISTS _c_all)
    _cmconform_value(found "${_c_name}")
  endforeach()
  _cmconform_cache("${ARGV0}_DIR")
endfunction()
