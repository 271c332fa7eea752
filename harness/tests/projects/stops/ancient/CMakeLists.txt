cmake_minimum_required(VERSION 2.8)
project("An old one" C)
add_executable(app ../p/main.c)
get_target_property(file app LOCATION)
