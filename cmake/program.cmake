# The program. Its commands are shared with the generator of the man page and the completion.
add_library(beatsynth_commands OBJECT)
beatsynth_sources(beatsynth_commands src/cli/commands src/cli/options src/cli/terminal)
# It alone reads CLI11's headers, which take as long as all the rest.
set_source_files_properties(src/cli/options/parse.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
beatsynth_internal(beatsynth_commands)
target_compile_definitions(beatsynth_commands PUBLIC BEATSYNTH_VERSION="${PROJECT_VERSION}")
# This code runs for microseconds, and would take the longest to optimise.
target_compile_options(beatsynth_commands PRIVATE $<$<NOT:$<CONFIG:Debug>>:-Og>)
target_link_libraries(beatsynth_commands PUBLIC beatsynth_lib PRIVATE CLI11::CLI11)

# beatsynth_link_archives(PACKAGE SYMBOL NAME...): links the static libraries of these names ahead of
# the package's shared one, if they exist and give the symbol. Not every system's can be linked.
function(beatsynth_link_archives package symbol)
  set(archives)
  foreach(name IN LISTS ARGN)
    find_library(${name}_ARCHIVE lib${name}.a PATHS "${${package}_LIBDIR}" NO_DEFAULT_PATH)
    if(NOT ${name}_ARCHIVE)
      return()
    endif()
    list(APPEND archives "${${name}_ARCHIVE}")
  endforeach()
  check_linker_flag(CXX "-Wl,-u,${symbol};${archives}" HAS_STATIC_${package})
  if(HAS_STATIC_${package})
    target_link_libraries(beatsynth PRIVATE beatsynth_lib ${archives})
  endif()
endfunction()

add_executable(beatsynth src/cli/main.cpp)
beatsynth_internal(beatsynth)
target_link_libraries(beatsynth PRIVATE beatsynth_commands)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  target_link_options(beatsynth PRIVATE -Wl,--as-needed)
endif()
if(BEATSYNTH_STATIC_RUNTIME AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
  include(CheckLinkerFlag)
  check_linker_flag(CXX -static-libstdc++ HAS_STATIC_LIBSTDCXX)
  if(HAS_STATIC_LIBSTDCXX)
    target_link_options(beatsynth PRIVATE -static-libstdc++ -static-libgcc -Wl,--gc-sections)
  endif()
  # Few jobs use these, and loading them would slow all.
  beatsynth_link_archives(EXPAT XML_ParserCreate expat)
  beatsynth_link_archives(MINIZIP unzOpen2_64 minizip z)
endif()
