cmake_minimum_required(VERSION 3.21)

file(READ ${CMAKE_CURRENT_LIST_DIR}/include/loadcast/support/version.hpp version_header)
string(REGEX MATCH "MAJOR ([0-9]+).*MINOR ([0-9]+).*PATCH ([0-9]+)" version_header "${version_header}")
project(loadcast VERSION ${CMAKE_MATCH_1}.${CMAKE_MATCH_2}.${CMAKE_MATCH_3}
  DESCRIPTION "Short-term electric load forecasting" LANGUAGES CXX)

# A version in find_package would reject either Eigen 3.4.0 or Eigen 5.
if(NOT TARGET Eigen3::Eigen)
  find_package(Eigen3 REQUIRED NO_MODULE)
  if(Eigen3_VERSION VERSION_LESS 3.4)
    message(FATAL_ERROR "loadcast needs Eigen 3.4 or later, but found ${Eigen3_VERSION}")
  endif()
endif()
find_package(Threads REQUIRED)

add_library(loadcast INTERFACE)
add_library(loadcast::loadcast ALIAS loadcast)
target_include_directories(loadcast INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(loadcast INTERFACE cxx_std_20)
target_link_libraries(loadcast INTERFACE Eigen3::Eigen Threads::Threads)

option(LOADCAST_INSTALL "Give loadcast install rules" ${PROJECT_IS_TOP_LEVEL})
if(LOADCAST_INSTALL)
  include(cmake/install.cmake)
endif()

if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

option(LOADCAST_EXAMPLES "Build the command line" ON)
option(LOADCAST_GUIDE "Build the programs that the manual quotes, and those of the papers" ON)
option(LOADCAST_C_API "Build the C interface as a shared library" OFF)
option(LOADCAST_TESTS "Build the tests; with the examples, theirs too" OFF)
option(LOADCAST_BENCHMARKS "Build the benchmarks" OFF)
include(cmake/development.cmake)
enable_testing()

if(LOADCAST_EXAMPLES OR LOADCAST_C_API)
  add_subdirectory(examples)
endif()
if(LOADCAST_TESTS)
  add_subdirectory(tests)
endif()
if(LOADCAST_BENCHMARKS)
  add_subdirectory(benchmarks)
endif()
