if(POLICY CMP0144)
  cmake_policy(SET CMP0144 OLD)
endif()
