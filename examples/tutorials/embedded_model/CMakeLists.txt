cmake_minimum_required(VERSION 3.21)
project(embedded_model CXX)

add_subdirectory(loadcast)

add_executable(embedded_model main.cpp)
target_link_libraries(embedded_model PRIVATE loadcast::compiled_double)
