include(@ROOT@/builder/macros.cmake)
