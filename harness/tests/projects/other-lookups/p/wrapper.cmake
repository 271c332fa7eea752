macro(need name)
  find_package(${name} REQUIRED)
endmacro()
