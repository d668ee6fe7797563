cmake_minimum_required(VERSION 3.18)
project(beatsynth VERSION 1.0.0 LANGUAGES CXX
  DESCRIPTION "Play a score as one fixed sum of cosines")

# Inside another project, only the library is built and the parent's settings are left alone.
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" is_top_level)

option(BEATSYNTH_PROGRAM "Build the program" ${is_top_level})
option(BEATSYNTH_INSTALL "Add the install rules" ${is_top_level})
option(BEATSYNTH_TESTS "Build the tests" OFF)
option(BEATSYNTH_STATIC_RUNTIME "Link the C++ runtime statically, for a faster start" ON)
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

find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(fmt REQUIRED)
# Debian's CMake package for xsimd links to xtl, which does not exist; only headers are needed.
find_path(XSIMD_INCLUDE_DIR xsimd/xsimd.hpp REQUIRED)
pkg_check_modules(SNDFILE REQUIRED IMPORTED_TARGET sndfile)
# Not plain FFTW, which a parent project may use for the double-precision library.
pkg_check_modules(FFTW3F REQUIRED IMPORTED_TARGET fftw3f)

function(beatsynth_warnings target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion
    -Wno-sign-conversion -Wold-style-cast $<$<BOOL:${BEATSYNTH_WERROR}>:-Werror>)
endfunction()

file(GLOB library_sources CONFIGURE_DEPENDS src/*/*.cpp)
list(FILTER library_sources EXCLUDE REGEX "/src/(cli|packaging|simd)/[^/]*$")
add_library(beatsynth_lib STATIC ${library_sources} src/simd/dispatch.cpp src/simd/baseline.cpp)
add_library(beatsynth::beatsynth ALIAS beatsynth_lib)
set_target_properties(beatsynth_lib PROPERTIES OUTPUT_NAME beatsynth EXPORT_NAME beatsynth)
target_compile_features(beatsynth_lib PUBLIC cxx_std_20)
target_include_directories(beatsynth_lib
  PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>" PRIVATE src)
target_include_directories(beatsynth_lib SYSTEM PRIVATE ${XSIMD_INCLUDE_DIR})
target_link_libraries(beatsynth_lib PRIVATE
  $<BUILD_INTERFACE:fmt::fmt-header-only> PkgConfig::SNDFILE PkgConfig::FFTW3F Threads::Threads)
beatsynth_warnings(beatsynth_lib)

# Only these files may use wider instructions. They are optimised in every build type, so that no
# inline function is left in them for the linker to share.
set_source_files_properties(src/simd/baseline.cpp PROPERTIES COMPILE_OPTIONS -O3)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|amd64|AMD64)$")
  target_sources(beatsynth_lib PRIVATE src/simd/avx2.cpp src/simd/avx512.cpp)
  target_compile_definitions(beatsynth_lib PRIVATE BEATSYNTH_X86_KERNELS)
  set_source_files_properties(src/simd/avx2.cpp PROPERTIES COMPILE_OPTIONS "-O3;-mavx2;-mfma")
  set_source_files_properties(src/simd/avx512.cpp PROPERTIES
    COMPILE_OPTIONS "-O3;-mavx512f;-mavx512dq;-mavx512bw;-mavx512vl;-mfma")
endif()

if(BEATSYNTH_PROGRAM)
  find_package(CLI11 REQUIRED)

  # The commands are shared with the generator of the man page and the completion.
  file(GLOB command_sources CONFIGURE_DEPENDS src/cli/*.cpp)
  list(FILTER command_sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(beatsynth_commands OBJECT ${command_sources})
  target_include_directories(beatsynth_commands PUBLIC src)
  set_source_files_properties(src/cli/parse.cpp PROPERTIES
    COMPILE_DEFINITIONS BEATSYNTH_VERSION="${PROJECT_VERSION}" COMPILE_OPTIONS -O1)
  target_link_libraries(beatsynth_commands PUBLIC beatsynth_lib fmt::fmt-header-only CLI11::CLI11)
  beatsynth_warnings(beatsynth_commands)

  add_executable(beatsynth src/cli/main.cpp)
  target_link_libraries(beatsynth PRIVATE beatsynth_commands)
  if(BEATSYNTH_STATIC_RUNTIME AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    include(CheckLinkerFlag)
    check_linker_flag(CXX -static-libstdc++ HAS_STATIC_LIBSTDCXX)
    if(HAS_STATIC_LIBSTDCXX)
      target_link_options(beatsynth PRIVATE -static-libstdc++ -static-libgcc -Wl,--gc-sections)
    endif()
  endif()
  beatsynth_warnings(beatsynth)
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
