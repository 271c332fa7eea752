cmake_minimum_required(VERSION 3.16)
project(p NONE)
cmake_path(GET CMAKE_SOURCE_DIR FILENAME name)
