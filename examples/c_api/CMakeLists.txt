enable_language(C)

add_library(loadcast_c SHARED loadcast.cpp)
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
set_target_properties(forecast_from_c PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
target_link_libraries(forecast_from_c PRIVATE loadcast_c)
