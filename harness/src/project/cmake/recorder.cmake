# Included by the first project(). Locals start with _cmconform_, since the project's code may see them.
get_property(_cmconform_is_loaded GLOBAL PROPERTY _cmconform_count SET)
if(_cmconform_is_loaded)
  unset(_cmconform_is_loaded)
  return()
endif()
unset(_cmconform_is_loaded)
set_property(GLOBAL PROPERTY _cmconform_count 0)
cmake_policy(PUSH)
cmake_policy(VERSION 3.5...3.10)

# With no callback a watch logs the call stack on stderr, whatever the log level and the -W options.
variable_watch(_cmconform_here)

# Starts an event in _cmconform_text. Its number joins it to its call stack.
macro(_cmconform_event _cmconform_kind)
  get_property(_cmconform_number GLOBAL PROPERTY _cmconform_count)
  math(EXPR _cmconform_number "${_cmconform_number} + 1")
  set_property(GLOBAL PROPERTY _cmconform_count ${_cmconform_number})
  set(_cmconform_here ${_cmconform_number})
  set(_cmconform_text "${_cmconform_kind}@|@${_cmconform_number}@|@${_cmconform_name}@|@")
endmacro()

macro(_cmconform_write)
  file(APPEND "@SCRATCH@/record.txt" "${_cmconform_text}")
endmacro()

macro(_cmconform_add_flags _cmconform_kind)
  string(APPEND _cmconform_text "${_cmconform_kind}@|@@|@${CMAKE_C_FLAGS} ${CMAKE_CXX_FLAGS} "
    "${CMAKE_EXE_LINKER_FLAGS} ${CMAKE_SHARED_LINKER_FLAGS} ${CMAKE_MODULE_LINKER_FLAGS} "
    "c_std_${CMAKE_C_STANDARD} cxx_std_${CMAKE_CXX_STANDARD}@|@")
endmacro()

# Adds the settings that can steer a lookup, unless it is part of another. The arguments name more of them.
macro(_cmconform_add_settings)
  get_property(_cmconform_outer GLOBAL PROPERTY _cmconform_open)
  if("${_cmconform_outer}" STREQUAL "")
    foreach(_cmconform_each IN ITEMS ${ARGN})
      string(APPEND _cmconform_text "setting@|@${_cmconform_each}@|@${${_cmconform_each}}@|@"
        "env@|@${_cmconform_each}@|@$ENV{${_cmconform_each}}@|@")
    endforeach()
    string(APPEND _cmconform_text "@SETTINGS@")
  endif()
endmacro()

# CMake logs each use of a watched variable, which shows what the project reads of a lookup's results.
function(_cmconform_watch)
  foreach(_cmconform_each IN LISTS ARGN)
    get_property(_cmconform_is_watched GLOBAL PROPERTY "_cmconform_reads_${_cmconform_each}" SET)
    if(NOT _cmconform_is_watched)
      set_property(GLOBAL PROPERTY "_cmconform_reads_${_cmconform_each}" TRUE)
      variable_watch("${_cmconform_each}")
    endif()
  endforeach()
endfunction()

@PARTS@

# The lookups that came before project() have left their results behind.
function(_cmconform_look_back)
  set(_cmconform_text "start@|@${CMAKE_SOURCE_DIR}@|@${CMAKE_ROOT}@|@build@|@@|@${CMAKE_BINARY_DIR}@|@")
  set(_cmconform_names @EARLY_NAMES@)
  get_cmake_property(_cmconform_entries CACHE_VARIABLES)
  foreach(_cmconform_name IN LISTS _cmconform_entries)
    get_property(_cmconform_help CACHE "${_cmconform_name}" PROPERTY HELPSTRING)
    if(_cmconform_help MATCHES "^Path to a (program|library|file)" AND NOT _cmconform_name MATCHES "^CMAKE_")
      list(APPEND _cmconform_names "${_cmconform_name}")
    endif()
  endforeach()
  foreach(_cmconform_name IN LISTS _cmconform_names)
    if(DEFINED "${_cmconform_name}")
      string(APPEND _cmconform_text "early@|@${_cmconform_name}@|@${${_cmconform_name}}@|@")
    endif()
  endforeach()
  _cmconform_write()
  get_property(_cmconform_found GLOBAL PROPERTY PACKAGES_FOUND)
  get_property(_cmconform_missing GLOBAL PROPERTY PACKAGES_NOT_FOUND)
  foreach(_cmconform_name IN LISTS _cmconform_found _cmconform_missing)
    set(_cmconform_text "early-package@|@0@|@${_cmconform_name}@|@")
    if(NOT DEFINED "${_cmconform_name}_CONSIDERED_CONFIGS")
      _cmconform_module_file()
      string(APPEND _cmconform_text "module@|@${_cmconform_name}@|@${_cmconform_module}@|@")
    endif()
    set(_cmconform_known 0)
    _cmconform_results()
    _cmconform_write()
  endforeach()
endfunction()
_cmconform_look_back()
_cmconform_watch(@WATCHED@)
cmake_policy(POP)
