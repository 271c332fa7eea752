include(${prefix}/cmake/macros.cmake)
