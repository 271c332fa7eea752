list(GET _c_places 0 _c_package)
list(REMOVE_AT _c_places 0)
string(TOUPPER "${_c_package}" _c_upper)
foreach(_c_name IN ITEMS CMAKE_PREFIX_PATH CMAKE_SYSTEM_PREFIX_PATH CMAKE_FRAMEWORK_PATH CMAKE_SYSTEM_FRAMEWORK_PATH
    CMAKE_APPBUNDLE_PATH CMAKE_SYSTEM_APPBUNDLE_PATH CMAKE_FIND_ROOT_PATH CMAKE_SYSROOT CMAKE_STAGING_PREFIX
    "${_c_package}_ROOT" "${_c_upper}_ROOT" PATH)
  list(APPEND _c_places ${${_c_name}})
  file(TO_CMAKE_PATH "$ENV{${_c_name}}" _c_paths)
  list(APPEND _c_places ${_c_paths})
endforeach()
list(APPEND _c_places $ENV{${_c_package}_DIR})
set(_c_directory "${${_c_package}_DIR}")
