enable_language(C)

add_library(loadcast_c SHARED explanations.cpp facts.cpp forecasts.cpp health.cpp live.cpp live_feed.cpp live_refit.cpp
  model.cpp model_files.cpp peaks.cpp pools.cpp series.cpp zones.cpp)
# The files are compiled as one unit, since the headers cost more than the functions do.
set_target_properties(loadcast_c PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_include_directories(loadcast_c PUBLIC .)
target_compile_definitions(loadcast_c PRIVATE LOADCAST_BUILDING_C_API)
target_link_libraries(loadcast_c PRIVATE loadcast::compiled_double)
set_target_properties(loadcast_c PROPERTIES SOVERSION 1 PUBLIC_HEADER loadcast.h
  CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  # Hidden visibility leaves the standard library's templates exported.
  target_link_options(loadcast_c PRIVATE -Wl,--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
endif()
install(TARGETS loadcast_c COMPONENT c_api EXCLUDE_FROM_ALL PUBLIC_HEADER COMPONENT c_api EXCLUDE_FROM_ALL)

add_executable(forecast_from_c forecast.c)
add_executable(live_from_c run_live.c)
foreach(example forecast_from_c live_from_c)
  set_target_properties(${example} PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
  target_link_libraries(${example} PRIVATE loadcast_c)
endforeach()
