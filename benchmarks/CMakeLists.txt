find_package(benchmark REQUIRED)
find_library(FANN_LIBRARY floatfann REQUIRED)
find_path(FANN_INCLUDE_DIR floatfann.h REQUIRED)

add_library(eigen_peer SHARED eigen_peer.cpp minpack_peer.cpp)
target_link_libraries(eigen_peer PRIVATE Eigen3::Eigen)
# g++ 12 warns about its own AVX-512 intrinsics as Eigen uses them.
target_compile_options(eigen_peer PRIVATE -O3 -march=native $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
set_target_properties(eigen_peer PROPERTIES CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)

add_executable(loadcast_benchmarks main.cpp levenberg_marquardt.cpp training.cpp)
set_target_properties(loadcast_benchmarks PROPERTIES UNITY_BUILD ON)
target_include_directories(loadcast_benchmarks SYSTEM PRIVATE ${FANN_INCLUDE_DIR})
target_link_libraries(loadcast_benchmarks PRIVATE loadcast::loadcast eigen_peer benchmark::benchmark ${FANN_LIBRARY})

add_executable(time_fit time_fit.cpp)
target_link_libraries(time_fit PRIVATE loadcast::loadcast)
target_link_options(time_fit PRIVATE -Wl,--wrap=free -static-libstdc++)

add_executable(time_read time_read.cpp)
target_link_libraries(time_read PRIVATE loadcast::loadcast)

add_executable(reconcile_zones reconcile_zones.cpp)
target_link_libraries(reconcile_zones PRIVATE loadcast::compiled_double)

add_executable(time_live time_live.cpp)
target_link_libraries(time_live PRIVATE loadcast::loadcast)

add_executable(count_alarms count_alarms.cpp)
target_link_libraries(count_alarms PRIVATE loadcast::compiled_double)

add_executable(time_feed time_feed.cpp)
target_link_libraries(time_feed PRIVATE loadcast::compiled_double)
target_link_options(time_feed PRIVATE -Wl,--wrap=malloc -static-libstdc++)

add_executable(time_trees time_trees.cpp)
target_link_libraries(time_trees PRIVATE loadcast::compiled_double)

add_executable(time_sequences time_sequences.cpp)
target_link_libraries(time_sequences PRIVATE loadcast::compiled_double)
