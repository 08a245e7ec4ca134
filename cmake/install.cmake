# The headers, with a package for CMake and one for pkg-config. All of it can be moved after it is installed.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_DATADIR}/cmake/loadcast)
install(DIRECTORY include/loadcast TYPE INCLUDE COMPONENT headers)
install(TARGETS loadcast EXPORT loadcast-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT loadcast-targets NAMESPACE loadcast:: DESTINATION ${package_dir} COMPONENT headers)

# A program written against one release works with every later one.
write_basic_package_version_file(loadcast-config-version.cmake COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES cmake/loadcast-config.cmake cmake/loadcast-functions.cmake ${PROJECT_BINARY_DIR}/loadcast-config-version.cmake
  DESTINATION ${package_dir} COMPONENT headers)

file(RELATIVE_PATH pc_to_include ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/loadcast.pc.in loadcast.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/loadcast.pc DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig COMPONENT headers)
install(FILES README.md TYPE DOC COMPONENT headers)
install(DIRECTORY docs TYPE DOC COMPONENT headers)
