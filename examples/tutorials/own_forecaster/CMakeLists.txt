cmake_minimum_required(VERSION 3.21)
project(own_forecaster CXX)

add_subdirectory(loadcast)

foreach(program test_weekly_profile compare_weekly_profile)
  add_executable(${program} ${program}.cpp)
  target_link_libraries(${program} PRIVATE loadcast::compiled_double)
endforeach()

enable_testing()
add_test(NAME weekly_profile COMMAND test_weekly_profile)
