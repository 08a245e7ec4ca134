find_package(CLI11 REQUIRED)

add_executable(loadcast_cli cli/models.cpp cli/main.cpp cli/backtest.cpp cli/console.cpp cli/files.cpp cli/fit.cpp
  cli/forecast.cpp)
target_link_libraries(loadcast_cli PRIVATE loadcast::loadcast CLI11::CLI11)
set_target_properties(loadcast_cli PROPERTIES OUTPUT_NAME loadcast UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(cli/models.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# The programs that the README and the manual quote. Each is a test too.
add_custom_target(guide_examples)
if(LOADCAST_GUIDE)
  foreach(name first_forecast compose own_forecaster train_network box_jenkins)
    add_executable(${name} guide/${name}.cpp)
    target_link_libraries(${name} PRIVATE loadcast::loadcast)
    loadcast_compile_quickly(${name})
    add_dependencies(guide_examples ${name})
    add_test(NAME guide/${name} COMMAND ${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  endforeach()
endif()
