cmake_minimum_required(VERSION 3.16)
set(name p)
project(${name} NONE)
find_path(ZED zed.h)
