
function(_cmconform_properties _c_target _c_suffix)
  foreach(_c_property IN LISTS ARGN)
    get_property(_c_value TARGET "${_c_target}" PROPERTY "${_c_property}${_c_suffix}")
    if(DEFINED _c_value)
      _cmconform_write(target "${_c_target} (${_c_property}${_c_suffix})" "${_c_value}")
    endif()
  endforeach()
endfunction()

# For the properties that newer releases answer with nothing or FALSE on every target.
function(_cmconform_properties_if_true _c_target)
  foreach(_c_property IN LISTS ARGN)
    get_property(_c_value TARGET "${_c_target}" PROPERTY "${_c_property}")
    if(_c_value)
      _cmconform_properties("${_c_target}" "" "${_c_property}")
    endif()
  endforeach()
endfunction()

# What a consumer gets from each imported target. The arguments are names worth trying.
function(_cmconform_targets)
  set(_c_listed "")
  if(@LISTS_TARGETS@)
    get_property(_c_listed DIRECTORY PROPERTY IMPORTED_TARGETS)
  endif()
  foreach(_c_target IN LISTS ARGN _c_listed)
    if(TARGET "${_c_target}" AND NOT DEFINED "_c_seen_${_c_target}")
      set("_c_seen_${_c_target}" TRUE)
      get_property(_c_imported TARGET "${_c_target}" PROPERTY IMPORTED)
      if(_c_imported)
        _cmconform_target("${_c_target}")
      endif()
    endif()
  endforeach()
endfunction()

function(_cmconform_target _c_target)
  _cmconform_properties("${_c_target}" "" TYPE
    INTERFACE_INCLUDE_DIRECTORIES INTERFACE_SYSTEM_INCLUDE_DIRECTORIES INTERFACE_SOURCES
    INTERFACE_COMPILE_DEFINITIONS INTERFACE_COMPILE_OPTIONS INTERFACE_COMPILE_FEATURES
    INTERFACE_LINK_LIBRARIES INTERFACE_LINK_LIBRARIES_DIRECT INTERFACE_LINK_OPTIONS
    INTERFACE_LINK_DIRECTORIES INTERFACE_LINK_DEPENDS INTERFACE_POSITION_INDEPENDENT_CODE)
  get_property(_c_type TARGET "${_c_target}" PROPERTY TYPE)
  if(_c_type STREQUAL "INTERFACE_LIBRARY" AND NOT @READS_INTERFACES@)
    return()
  endif()
  _cmconform_properties_if_true("${_c_target}" IMPORTED_GLOBAL ALIASED_TARGET SYMBOLIC)
  _cmconform_properties("${_c_target}" "" IMPORTED_CONFIGURATIONS SPDX_LICENSE INTERFACE_LINK_LANGUAGES
    IMPORTED_CXX_MODULES_INCLUDE_DIRECTORIES IMPORTED_CXX_MODULES_COMPILE_DEFINITIONS
    IMPORTED_CXX_MODULES_COMPILE_OPTIONS IMPORTED_CXX_MODULES_COMPILE_FEATURES IMPORTED_CXX_MODULES_LINK_LIBRARIES)
  foreach(_c_kind IN ITEMS HEADER CXX_MODULE)
    _cmconform_properties_if_true("${_c_target}" INTERFACE_${_c_kind}_SETS)
    get_property(_c_sets TARGET "${_c_target}" PROPERTY INTERFACE_${_c_kind}_SETS)
    foreach(_c_set IN LISTS _c_sets)
      _cmconform_properties("${_c_target}" "_${_c_set}" ${_c_kind}_SET ${_c_kind}_DIRS)
    endforeach()
  endforeach()
  get_property(_c_configurations TARGET "${_c_target}" PROPERTY IMPORTED_CONFIGURATIONS)
  string(TOUPPER "${_c_configurations}" _c_configurations)
  set(_c_each IMPORTED_LOCATION IMPORTED_IMPLIB IMPORTED_SONAME IMPORTED_NO_SONAME IMPORTED_LIBNAME
    IMPORTED_OBJECTS IMPORTED_LINK_INTERFACE_LIBRARIES IMPORTED_LINK_INTERFACE_LANGUAGES
    IMPORTED_LINK_INTERFACE_MULTIPLICITY IMPORTED_LINK_DEPENDENT_LIBRARIES IMPORTED_CXX_MODULES)
  _cmconform_properties("${_c_target}" "" ${_c_each})
  foreach(_c_configuration IN LISTS _c_configurations)
    # The first releases to read CPS kept usage requirements per configuration too.
    _cmconform_properties("${_c_target}" "_${_c_configuration}" ${_c_each} INTERFACE_INCLUDE_DIRECTORIES
      INTERFACE_COMPILE_DEFINITIONS INTERFACE_COMPILE_OPTIONS INTERFACE_COMPILE_FEATURES INTERFACE_LINK_LIBRARIES
      INTERFACE_LINK_OPTIONS INTERFACE_LINK_LANGUAGES)
  endforeach()
endfunction()

function(_cmconform_step_and_targets _c_number)
  _cmconform_step(${_c_number})
  _cmconform_targets()
endfunction()
