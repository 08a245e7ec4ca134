# Settings for loadcast's own programs. None of them reaches a project that uses the library.

option(LOADCAST_WERROR "Turn on the compiler's warnings, as errors" OFF)
option(LOADCAST_QUICK_BUILD "In a Release build, optimise each file only as far as that pays. The run scripts set this" OFF)
option(LOADCAST_CCACHE "Compile through ccache if it is installed" ON)
set(LOADCAST_SANITIZE "" CACHE STRING "Sanitizers, as for -fsanitize=")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(LOADCAST_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  find_program(LOADCAST_CCACHE_PROGRAM ccache)
  if(LOADCAST_CCACHE_PROGRAM)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${LOADCAST_CCACHE_PROGRAM})
  endif()
endif()

if(LOADCAST_WERROR AND CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # g++ spends a tenth of its time collecting garbage. With these it starts only at 700 MB, and then keeps up.
  add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:--param=ggc-min-heapsize=700000;--param=ggc-min-expand=20>")
endif()
if(LOADCAST_SANITIZE)
  add_compile_options(-fsanitize=${LOADCAST_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  if(LOADCAST_SANITIZE MATCHES "address")
    # These checks on every pointer make the build four times as slow, and the address sanitizer covers most of them.
    add_compile_options(-fno-sanitize=pointer-overflow,null,alignment,object-size,vptr)
  endif()
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${LOADCAST_SANITIZE})
endif()

# Optimisation for code that is seldom run, for ordinary code, and for tight loops. With g++ they take about 0.55, 0.8
# and 1 of the time of -O2 to compile.
set(is_release "$<AND:$<CXX_COMPILER_ID:GNU,Clang,AppleClang>,$<CONFIG:Release>>")
set(loadcast_flags_cold "$<${is_release}:-Og>")
set(loadcast_flags_ordinary $<${is_release}:-O1> $<${is_release}:-fstrict-aliasing>
  "$<$<AND:${is_release},$<CXX_COMPILER_ID:GNU>>:-finline-small-functions>")
set(loadcast_flags_tight "$<${is_release}:-O2>")

# For programs that take far longer to compile than to run.
function(loadcast_compile_quickly target)
  target_compile_options(${target} PRIVATE ${loadcast_flags_cold})
endfunction()

# Gives each unit of the compiled library the least optimisation at which the benchmarks are no slower.
function(loadcast_quicken_compiled_library)
  get_target_property(sources loadcast_parts_double SOURCES)
  get_target_property(more loadcast_parts SOURCES)
  foreach(source IN LISTS sources more)
    get_filename_component(unit ${source} NAME)
    set(level tight)
    if(unit MATCHES "combinators|presets")
      set(level cold)
    elseif(unit MATCHES "features|tabular|reader|live")
      set(level ordinary)
    endif()
    set_source_files_properties(${source} PROPERTIES COMPILE_OPTIONS "${loadcast_flags_${level}}")
  endforeach()
endfunction()
