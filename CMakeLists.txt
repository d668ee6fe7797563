cmake_minimum_required(VERSION 3.18)
project(beatsynth VERSION 1.2.0 LANGUAGES CXX
  DESCRIPTION "Play a score as one fixed sum of cosines")

# Inside another project, only the library is built and the parent's settings are left alone.
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" is_top_level)

option(BEATSYNTH_PROGRAM "Build the program" ${is_top_level})
option(BEATSYNTH_INSTALL "Add the install rules" ${is_top_level})
option(BEATSYNTH_TESTS "Build the tests" OFF)
option(BEATSYNTH_BENCH "With the tests, build the rivals of the benchmarks; one needs FFTW" OFF)
option(BEATSYNTH_STATIC_RUNTIME "Link the C++ runtime statically, for a faster start" ON)
option(BEATSYNTH_UNITY "Compile each folder as one file, for a faster first build" ON)
option(BEATSYNTH_WERROR "Treat warnings as errors" OFF)

if(BEATSYNTH_TESTS AND NOT BEATSYNTH_PROGRAM)
  message(FATAL_ERROR "BEATSYNTH_TESTS needs BEATSYNTH_PROGRAM")
endif()

if(is_top_level)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

include(cmake/dependencies.cmake)
include(cmake/targets.cmake)
include(cmake/library.cmake)
if(BEATSYNTH_PROGRAM)
  include(cmake/program.cmake)
endif()

if(BEATSYNTH_INSTALL)
  include(src/packaging/install.cmake)
  if(is_top_level AND BEATSYNTH_PROGRAM)
    include(src/packaging/deb.cmake)
  endif()
endif()

if(BEATSYNTH_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
