# A user's project. It gets loadcast by FetchContent if GIT_URL is set, by add_subdirectory if FOLDER is, and otherwise
# by find_package.
cmake_minimum_required(VERSION 3.21)
project(consumer CXX)
enable_testing()
set(sources main.cpp fit.cpp) # A common name, which loadcast must not take for one of its own.

if(GIT_URL)
  include(FetchContent)
  FetchContent_Declare(loadcast GIT_REPOSITORY ${GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(loadcast)
elseif(FOLDER)
  add_subdirectory(${FOLDER} loadcast)
else()
  find_package(loadcast 1.0 REQUIRED)
endif()

add_executable(consumer ${sources})
target_link_libraries(consumer PRIVATE loadcast::loadcast)

add_executable(with_compiled EXCLUDE_FROM_ALL with_compiled.cpp)
target_link_libraries(with_compiled PRIVATE loadcast::compiled)

get_target_property(options loadcast::loadcast INTERFACE_COMPILE_OPTIONS)
get_target_property(definitions loadcast::loadcast INTERFACE_COMPILE_DEFINITIONS)
if(options OR definitions OR CMAKE_BUILD_TYPE OR TARGET loadcast_cli OR TARGET loadcast_tests)
  message(FATAL_ERROR "loadcast has brought more than its headers")
endif()
