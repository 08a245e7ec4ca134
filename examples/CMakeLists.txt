if(LOADCAST_C_API OR (LOADCAST_TESTS AND NOT LOADCAST_SANITIZE))
  add_subdirectory(c_api)
endif()
if(NOT LOADCAST_EXAMPLES)
  return()
endif()

find_package(CLI11 QUIET)
if(CLI11_FOUND)
  # A target apart, so that it compiles beside the models and does not wait for them.
  set(commands backtest calendars console each_series files fit forecast forecasters hierarchy_series inspect live_model models notes_file pool_files pooling rank reconciled resume table_files)
  list(TRANSFORM commands REPLACE ".+" "cli/\\0.cpp")
  add_library(loadcast_commands OBJECT cli/main.cpp cli/platform.cpp ${commands})
  target_link_libraries(loadcast_commands PRIVATE loadcast::loadcast CLI11::CLI11)
  target_compile_definitions(loadcast_commands PRIVATE LOADCAST_COMPILED)
  set_target_properties(loadcast_commands PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  set_source_files_properties(${commands} PROPERTIES UNITY_GROUP commands)
  if(LOADCAST_QUICK_BUILD)
    loadcast_compile_quickly(loadcast_commands)
  endif()

  # The linker keeps the first copy of an inline function that it meets, so the better optimised objects come first.
  add_executable(loadcast_cli $<TARGET_OBJECTS:loadcast_parts_double> $<TARGET_OBJECTS:loadcast_commands>)
  target_link_libraries(loadcast_cli PRIVATE loadcast::loadcast)
  set_target_properties(loadcast_cli PROPERTIES OUTPUT_NAME loadcast)

  # Workbooks, archives, XML and other encodings. Without these libraries the program reads text files alone.
  find_package(LibArchive QUIET)
  find_package(pugixml QUIET)
  find_package(Iconv QUIET)
  find_package(ZLIB QUIET)
  if(LibArchive_FOUND AND pugixml_FOUND AND Iconv_FOUND AND ZLIB_FOUND)
    set(libraries LibArchive::LibArchive pugixml::pugixml Iconv::Iconv ZLIB::ZLIB)
    target_sources(loadcast_commands PRIVATE cli/sources/containers.cpp)
    target_link_libraries(loadcast_commands PRIVATE ${libraries})
    target_link_libraries(loadcast_cli PRIVATE ${libraries})
    if(LOADCAST_QUICK_BUILD)
      set_source_files_properties(cli/sources/containers.cpp PROPERTIES COMPILE_OPTIONS "${loadcast_flags_ordinary}")
    endif()
  else()
    message(STATUS "libarchive, pugixml, iconv or zlib was not found, so the command line reads only text files")
    target_sources(loadcast_commands PRIVATE cli/sources/no_containers.cpp)
  endif()

  # The headers can be installed without a build, so these are optional.
  if(LOADCAST_INSTALL)
    install(TARGETS loadcast_cli COMPONENT cli OPTIONAL)
  endif()
  if(LOADCAST_INSTALL AND UNIX AND NOT CMAKE_CROSSCOMPILING)
    set(page ${PROJECT_BINARY_DIR}/loadcast.1)
    add_custom_command(OUTPUT ${page}
      COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:loadcast_cli> -DVERSION=${PROJECT_VERSION} -DOUTPUT=${page}
        -P ${PROJECT_SOURCE_DIR}/cmake/manual_page.cmake
      DEPENDS loadcast_cli ${PROJECT_SOURCE_DIR}/cmake/manual_page.cmake ${PROJECT_SOURCE_DIR}/cmake/loadcast.1.in)
    add_custom_target(manual_page ALL DEPENDS ${page})
    install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT cli OPTIONAL)
  endif()
else()
  message(STATUS "CLI11 was not found, so the command line is left out")
endif()

add_executable(ems ems/ems.cpp)
target_link_libraries(ems PRIVATE loadcast::compiled_double)
loadcast_compile_quickly(ems)

if(LOADCAST_MQTT)
  add_subdirectory(mqtt)
endif()

# The programs that the manual quotes, and one for each paper. Each is a test too.
add_custom_target(guide_examples)
function(add_program name source)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE loadcast::compiled_double)
  loadcast_compile_quickly(${name})
  add_dependencies(guide_examples ${name})
endfunction()

function(add_example folder name)
  add_program(${name} ${folder}/${name}.cpp)
  add_test(NAME ${folder}/${name} COMMAND ${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endfunction()

# A paper's program also runs on the sample that is not its default.
function(add_paper name other_sample)
  add_example(papers ${name})
  target_compile_definitions(${name} PRIVATE LOADCAST_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  add_test(NAME papers/${name}/file COMMAND ${name} ${CMAKE_CURRENT_SOURCE_DIR}/data/${other_sample}.csv)
endfunction()

# Checks figures in the program's default output. Those below were computed apart from loadcast; see docs/papers.md.
function(expect_in_paper name pattern)
  add_test(NAME papers/${name}/figures COMMAND ${name})
  set_tests_properties(papers/${name}/figures PROPERTIES PASS_REGULAR_EXPRESSION "${pattern}")
endfunction()

if(LOADCAST_GUIDE)
  foreach(name first_forecast own_data compose heating_curve train_network boosted_trees box_jenkins operator_rules intervals live real_time fleet report)
    add_example(guide ${name})
  endforeach()
  # tests/programs/manual.py runs these as the tutorials do, and compares their output with the pages.
  add_program(embedded_model tutorials/embedded_model/main.cpp)
  add_program(test_weekly_profile tutorials/own_forecaster/test_weekly_profile.cpp)
  add_program(compare_weekly_profile tutorials/own_forecaster/compare_weekly_profile.cpp)
  add_paper(santoso_2004 england_wales_2000)
  add_paper(kumar roorkee_2003)
  add_paper(ramakrishna_2011 england_wales_2000)
  add_paper(tiwari_lahre_2017 roorkee_2003)
  add_paper(khan_2018 england_wales_2000)
  expect_in_paper(santoso_2004 "mean +10.15 +9.98 +8.75 +10.29 +[0-9.]+")
  expect_in_paper(ramakrishna_2011 "again +15.51 +15.93 +6.13 +0.287.*forecast +2.90 +3.54 +1.15 +0.722")
  expect_in_paper(tiwari_lahre_2017 "averages +24.70.*own row +24.70.*next row +38.81.*Sunday +38.49")
endif()
