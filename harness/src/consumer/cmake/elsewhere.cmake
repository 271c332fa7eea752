# Stands in for another machine, which does not have this path: the build fails if it uses the path.
set(path @PATH@)
get_filename_component(real "${path}" REALPATH)
# Ninja spells what lies in the build directory relative to it.
string(REPLACE "${CMAKE_BINARY_DIR}/" "" path "${path}")
file(GLOB_RECURSE files build.ninja impl-*.ninja flags.make link.txt build.make Makefile.cmake *.rsp *.vcxproj *.pbxproj
  cmake_pch.h cmake_pch.hxx used-*.txt)
foreach(file IN LISTS files)
  file(READ "${file}" text)
  string(REGEX REPLACE "[$\\]([ :])" "\\1" text "${text}")
  string(REPLACE "\\" "/" text "${text}")
  string(FIND "${text}" "${path}" at)
  if(at GREATER -1 AND real STREQUAL @REAL@)
    message(FATAL_ERROR "The build uses ${real}, which another machine does not have.")
  endif()
endforeach()
