cmake_minimum_required(VERSION 3.13)
project(relicgl-examples C)

find_package(relicgl 0.1 REQUIRED)
add_executable(ramp ramp.c)
target_link_libraries(ramp relicgl::GL)
