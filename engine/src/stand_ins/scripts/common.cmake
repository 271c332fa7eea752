# What the find modules share. It is read before each of them.
include(FindPackageHandleStandardArgs)

# Imports `target` unless it exists. Pairs of the form `PROPERTY=variable` follow.
function(_cmfind_import target kind)
  if(TARGET ${target})
    return()
  elseif(kind MATCHES "^EXECUTABLE$")
    add_executable(${target} IMPORTED)
  else()
    add_library(${target} ${kind} IMPORTED)
  endif()
  foreach(_cmfind_pair IN LISTS ARGN)
    string(REGEX MATCH "(.*)=(.*)" _cmfind_pair ${_cmfind_pair})
    set_property(TARGET ${target} PROPERTY ${CMAKE_MATCH_1} "${${CMAKE_MATCH_2}}")
  endforeach()
endfunction()

# Sets `result` to `yes` if the condition that follows holds, and else to `no`.
function(_cmfind_choose _cmfind_result _cmfind_yes _cmfind_no)
  if(${ARGN})
    set(_cmfind_no "${_cmfind_yes}")
  endif()
  set(${_cmfind_result} "${_cmfind_no}" PARENT_SCOPE)
endfunction()
