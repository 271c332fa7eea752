cmake_minimum_required(VERSION 3.16)
project(p C)
find_package(XalanC REQUIRED)
