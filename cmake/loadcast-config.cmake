include(CMakeFindDependencyMacro)

# A version in find_dependency would reject either Eigen 3.4.0 or Eigen 5.
if(NOT TARGET Eigen3::Eigen)
  find_dependency(Eigen3 NO_MODULE)
  if(Eigen3_VERSION VERSION_LESS 3.4)
    set(loadcast_FOUND FALSE)
    set(loadcast_NOT_FOUND_MESSAGE "loadcast needs Eigen 3.4 or later, but found ${Eigen3_VERSION}")
    return()
  endif()
endif()
find_dependency(Threads)

include(${CMAKE_CURRENT_LIST_DIR}/loadcast-targets.cmake)
