cmake_minimum_required(VERSION 3.16...3.30)
project(p NONE)
