find_package(Catch2 REQUIRED)
find_package(nlohmann_json REQUIRED)

set(LOADCAST_SHARED_DIR ${PROJECT_SOURCE_DIR}/../shared CACHE PATH "The folder whose data/ holds the public load sets")

add_executable(loadcast_tests common/main.cpp)
target_include_directories(loadcast_tests PRIVATE .)
target_link_libraries(loadcast_tests PRIVATE loadcast::compiled Catch2::Catch2 nlohmann_json::nlohmann_json)
target_compile_definitions(loadcast_tests PRIVATE
  LOADCAST_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  LOADCAST_SHARED_DIR="${LOADCAST_SHARED_DIR}")
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  # Eigen calls malloc itself, so the allocation counter has to see that too. One test makes flock fail.
  target_link_options(loadcast_tests PRIVATE -Wl,--wrap=malloc,--wrap=flock)
  target_compile_definitions(loadcast_tests PRIVATE LOADCAST_WRAP_SYSTEM_CALLS)
endif()
loadcast_compile_quickly(loadcast_tests)
set_target_properties(loadcast_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)

# Compiles some folders as one unit, since the headers cost more than the tests do. Each folder is a ctest test, made of
# the cases that carry its name as a tag.
function(add_test_unit group unit)
  if(NOT group IN_LIST LOADCAST_TEST_UNITS)
    return()
  endif()
  foreach(folder ${unit} ${ARGN})
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    target_sources(loadcast_tests PRIVATE ${sources})
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${unit})
    add_test(NAME ${folder} COMMAND loadcast_tests "[${folder}]" --warn NoAssertions)
  endforeach()
endfunction()

set(LOADCAST_TEST_UNITS basics families presets api CACHE STRING "The groups of tests to build")
add_test_unit(basics support time core metrics prepare features)
add_test_unit(basics io)
if(LOADCAST_EXAMPLES AND NOT CMAKE_CROSSCOMPILING AND UNIX) # The tests of the command line start it through a shell.
  set(cli cli)
endif()
add_test_unit(basics report ${cli})
add_test_unit(families numeric neural regression)
add_test_unit(families baseline statistics smoothing sarima)
add_test_unit(families compose)
add_test_unit(families evaluate)
add_test_unit(presets presets)
add_test_unit(presets fleet)
set_source_files_properties(presets/model_files.cpp PROPERTIES UNITY_GROUP model_files) # This keeps each under 1.2 GB.

add_test(NAME real_data COMMAND loadcast_tests "[real_data]")
set_tests_properties(real_data PROPERTIES SKIP_RETURN_CODE 77)

add_custom_target(test_programs DEPENDS loadcast_tests)

# The frozen programs of every release. They run for a moment and compile for a minute, so they are not optimised.
# tests/package/run builds them again, on the headers alone.
if(api IN_LIST LOADCAST_TEST_UNITS)
  file(GLOB programs CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} api/*/*.cpp)
  foreach(program IN LISTS programs)
    string(REGEX REPLACE "[.]cpp$" "" name ${program})
    string(MAKE_C_IDENTIFIER ${name} target)
    add_executable(${target} ${program})
    target_link_libraries(${target} PRIVATE loadcast::compiled)
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>)
    add_dependencies(test_programs ${target})
    add_test(NAME ${name} COMMAND ${target})
  endforeach()
  set(compiler ${CMAKE_CXX_COMPILER} -std=c++20 -I${PROJECT_SOURCE_DIR}/include
    "-I$<JOIN:$<TARGET_PROPERTY:Eigen3::Eigen,INTERFACE_INCLUDE_DIRECTORIES>,$<SEMICOLON>-I>")
  add_test(NAME api/misuse COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/programs/misuse ${compiler} COMMAND_EXPAND_LISTS)
endif()

if(LOADCAST_EXAMPLES)
  add_dependencies(test_programs loadcast_cli)
endif()
if(cli)
  target_compile_definitions(loadcast_tests PRIVATE LOADCAST_PROGRAM="$<TARGET_FILE:loadcast_cli>")
  add_dependencies(test_programs ems guide_examples)
  add_test(NAME ems COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/programs/ems $<TARGET_FILE:ems>)
  file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} api/*/command_line)
  foreach(script IN LISTS scripts)
    add_test(NAME ${script} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/${script} $<TARGET_FILE:loadcast_cli>)
  endforeach()
  if(NOT LOADCAST_SANITIZE)  # A sanitizer alone takes more memory than this test allows.
    add_test(NAME long_season COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/programs/long_season $<TARGET_FILE:loadcast_cli>)
  endif()
endif()
if(TARGET loadcast_c)
  enable_language(C)
  add_executable(api_v1_interface api/v1/interface.c)
  set_target_properties(api_v1_interface PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
  target_link_libraries(api_v1_interface PRIVATE loadcast_c)
  add_test(NAME api/v1/interface COMMAND api_v1_interface ${PROJECT_SOURCE_DIR}/examples/data/england_wales_2000.csv frozen.model)
  add_dependencies(test_programs forecast_from_c api_v1_interface)
  if(NOT CMAKE_CROSSCOMPILING)
    find_program(LOADCAST_PYTHON python3 REQUIRED)
    add_test(NAME c_api COMMAND ${LOADCAST_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/programs/c_api.py $<TARGET_FILE:loadcast_c>)
    add_test(NAME c_api/python COMMAND ${LOADCAST_PYTHON} ${PROJECT_SOURCE_DIR}/examples/c_api/loadcast.py $<TARGET_FILE:loadcast_c>)
  endif()
  add_test(NAME c_api/c COMMAND forecast_from_c ${PROJECT_SOURCE_DIR}/examples/data/england_wales_2000.csv from_c.model)
  # 2000-08-28 00:30 in London, and a night's load.
  set_tests_properties(c_api/c PROPERTIES PASS_REGULAR_EXPRESSION "^967419000 2[01][0-9][0-9][0-9]\n")
endif()
