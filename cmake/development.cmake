# Settings for loadcast's own programs. None of them reaches a project that uses the library.

option(LOADCAST_WERROR "Treat warnings as errors" OFF)
set(LOADCAST_SANITIZE "" CACHE STRING "Sanitizers, as for -fsanitize=")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Wshadow $<$<BOOL:${LOADCAST_WERROR}>:-Werror>)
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

# For programs that take far longer to compile than to run.
function(loadcast_compile_quickly target)
  target_compile_options(${target} PRIVATE $<$<AND:$<CXX_COMPILER_ID:GNU,Clang,AppleClang>,$<CONFIG:Release>>:-O1>)
endfunction()
