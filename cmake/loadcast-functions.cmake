# What depends on the compiler of the project that uses loadcast. The installed package calls these too.

# Adds the flags that a compiler for Windows needs. On other systems there are none.
function(loadcast_add_windows_flags target)
  if(MSVC)
    target_compile_options(${target} INTERFACE "$<BUILD_INTERFACE:$<$<COMPILE_LANGUAGE:CXX>:/utf-8;/bigobj>>")
  elseif(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    target_compile_options(${target} INTERFACE $<BUILD_INTERFACE:-Wa,-mbig-obj>)
    # g++ does not align the stack for AVX there, so the wide kernels are safe only with this flag (binutils 2.38).
    include(CheckCXXCompilerFlag)
    check_cxx_compiler_flag(-Wa,-muse-unaligned-vector-move LOADCAST_HAS_UNALIGNED_MOVES)
    if(LOADCAST_HAS_UNALIGNED_MOVES)
      target_compile_options(${target} INTERFACE $<BUILD_INTERFACE:-Wa,-muse-unaligned-vector-move>)
      target_compile_definitions(${target} INTERFACE $<BUILD_INTERFACE:LOADCAST_UNALIGNED_VECTOR_MOVES>)
    endif()
  endif()
endfunction()

# Defines loadcast::compiled, a static library of the parts that are slowest to compile. It is built by the project that
# links to it, with that project's compiler and flags, and by no other. `folder` is include/loadcast/compiled.
#
# loadcast::compiled_double is the part of it that the command line needs: no series of float.
function(loadcast_add_compiled_library folder)
  # Every unit pays for the same standard headers, so with few cores it is quicker to compile two files as one. The
  # linker keeps the first copy of an inline function that it meets, so the files with the tight loops come first.
  set(units kernels+perceptron features+tabular+reader smoothing+regressions combinators+presets live pool)
  cmake_host_system_information(RESULT cores QUERY NUMBER_OF_LOGICAL_CORES)
  if(cores GREATER 4)
    string(REPLACE "+" ";" units "${units}")
  endif()
  set(sources "") # A function sees the variables of its caller.
  foreach(unit IN LISTS units)
    string(REGEX REPLACE "([a-z_]+)[+]?" "#include \"${folder}/\\1.cpp\"\n" content ${unit})
    set(source ${CMAKE_CURRENT_BINARY_DIR}/loadcast-compiled/${unit}.cpp)
    file(CONFIGURE OUTPUT ${source} CONTENT "${content}" @ONLY)
    list(APPEND sources ${source})
  endforeach()

  add_library(loadcast_parts_double STATIC EXCLUDE_FROM_ALL ${sources})
  target_link_libraries(loadcast_parts_double PUBLIC loadcast::loadcast)
  target_compile_definitions(loadcast_parts_double PUBLIC LOADCAST_COMPILED)

  list(FILTER sources EXCLUDE REGEX "(kernels|perceptron|features)[.]cpp$") # These do not depend on the type.
  add_library(loadcast_parts STATIC EXCLUDE_FROM_ALL ${sources})
  target_link_libraries(loadcast_parts PUBLIC loadcast_parts_double)
  target_compile_definitions(loadcast_parts PRIVATE LOADCAST_DETAIL_COMPILING_FLOAT)

  set_target_properties(loadcast_parts_double loadcast_parts PROPERTIES
    POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON UNITY_BUILD OFF)
  add_library(loadcast::compiled ALIAS loadcast_parts)
  add_library(loadcast::compiled_double ALIAS loadcast_parts_double)
endfunction()
