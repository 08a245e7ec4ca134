find_package(Catch2 REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(nlohmann_json REQUIRED)

set(LOADCAST_SHARED_DIR ${PROJECT_SOURCE_DIR}/../shared CACHE PATH "The folder whose data/ holds the public load sets")

add_executable(loadcast_tests common/main.cpp)
target_include_directories(loadcast_tests PRIVATE .)
target_link_libraries(loadcast_tests PRIVATE loadcast::loadcast Catch2::Catch2 rapidcheck nlohmann_json::nlohmann_json)
target_compile_definitions(loadcast_tests PRIVATE
  LOADCAST_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  LOADCAST_SHARED_DIR="${LOADCAST_SHARED_DIR}"
  LOADCAST_PROGRAM="$<TARGET_FILE:loadcast_cli>")
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  # Eigen calls malloc itself, so the allocation counter has to see that too.
  target_link_options(loadcast_tests PRIVATE -Wl,--wrap=malloc)
  target_compile_definitions(loadcast_tests PRIVATE LOADCAST_WRAP_MALLOC)
endif()
loadcast_compile_quickly(loadcast_tests)
set_target_properties(loadcast_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)

# Compiles some folders as one unit, since Eigen and Catch2 cost more than the tests do. Each folder is a ctest test,
# made of the cases that carry its name as a tag.
function(add_test_unit unit)
  foreach(folder IN LISTS ARGN)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    target_sources(loadcast_tests PRIVATE ${sources})
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${unit})
    add_test(NAME ${folder} COMMAND loadcast_tests "[${folder}]" --warn NoAssertions)
  endforeach()
endfunction()

add_test_unit(basics support time core metrics prepare baseline features io cli)
add_test_unit(families numeric neural regression evaluate compose statistics smoothing sarima)
add_test_unit(presets presets)

add_test(NAME real_data COMMAND loadcast_tests "[real_data]")
set_tests_properties(real_data PROPERTIES SKIP_RETURN_CODE 77)

add_custom_target(test_programs DEPENDS loadcast_tests loadcast_cli guide_examples)
