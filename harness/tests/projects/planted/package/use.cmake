string(APPEND CMAKE_C_FLAGS " -fno-builtin")
