cmake_minimum_required(VERSION @MINIMUM@)
project(consumer C CXX)
set(CMAKE_PREFIX_PATH "@PREFIX@" ${CMAKE_PREFIX_PATH})

# Adds a program that links the remaining arguments, if they can be linked.
#
# An empty main() makes the linker pass over a library. So the program takes in all of it where the linker can be told
# to, and has a plain twin that is built if that fails.
function(cmconform_program program takes_all)
  set(whole "")
  if(TARGET "${ARGV2}")
    get_property(type TARGET "${ARGV2}" PROPERTY TYPE)
    if(type MATCHES "^(EXECUTABLE|MODULE_LIBRARY|UTILITY)$")
      return()
    endif()
    if(NOT CMAKE_VERSION VERSION_LESS 3.23)
      cmconform_check_headers("${ARGV2}")
    endif()
    if(takes_all AND type MATCHES "^(STATIC|SHARED|UNKNOWN)_" AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
      set(whole -Wl,--no-as-needed,--whole-archive "$<TARGET_FILE:${ARGV2}>" -Wl,--no-whole-archive)
    endif()
  endif()
  add_executable(${program} "${CMAKE_SOURCE_DIR}/main.cpp")
  target_link_libraries(${program} PRIVATE ${whole} ${ARGN})
  add_executable(${program}-plain EXCLUDE_FROM_ALL "${CMAKE_SOURCE_DIR}/main.cpp")
  target_link_libraries(${program}-plain PRIVATE ${ARGN})
  # An expression keeps a generator with several configurations from adding a directory.
  set_target_properties(${program} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "$<1:${CMAKE_BINARY_DIR}/programs>")
  file(WRITE "${CMAKE_BINARY_DIR}/marks/${program}" "")
endfunction()

function(cmconform_check_headers target)
  get_property(sets TARGET "${target}" PROPERTY INTERFACE_HEADER_SETS)
  foreach(name IN LISTS sets)
    get_property(headers TARGET "${target}" PROPERTY HEADER_SET_${name})
    foreach(header IN LISTS headers)
      if(NOT header MATCHES "[$]<" AND NOT EXISTS "${header}")
        message(FATAL_ERROR "${target} lists the header \"${header}\", which does not exist.")
      endif()
    endforeach()
  endforeach()
endfunction()

# Each trial has a directory, and so its own variables and imported targets.
foreach(trial IN ITEMS @TRIALS@)
  file(WRITE "${CMAKE_BINARY_DIR}/marks/${trial}" "")
  add_subdirectory(${trial})
endforeach()
