# One program holds the tests. Their folders mirror those of src/.
add_executable(beatsynth_tests ../src/cli/terminal/progress_line.cpp)
foreach(folders IN ITEMS support "base;os;dsp" "music;table" synth/plain
    "synth/instrument;synth/sampled" render
    "formats/text;formats/names;formats/tables" "formats/typed;formats/scala"
    "formats/midi;formats/midi_writer"
    "formats/sheet;formats/interpretation;formats/musicxml;formats/abc"
    "audio/read;audio/lossy;audio/write;audio/play" effects
    "analysis;transcription" "plot;pipeline" cli)
  beatsynth_sources(beatsynth_tests ${folders})
endforeach()

set(BEATSYNTH_TESTS_ABOUT "" CACHE STRING "Build only the files of tests that have this word")
if(BEATSYNTH_TESTS_ABOUT)
  get_target_property(test_files beatsynth_tests SOURCES)
  list(FILTER test_files INCLUDE REGEX "_test[.]cpp$")
  foreach(path IN LISTS test_files)
    file(STRINGS ${path} lines REGEX "${BEATSYNTH_TESTS_ABOUT}")
    if(lines STREQUAL "")
      set_source_files_properties(${path} PROPERTIES HEADER_FILE_ONLY ON)
    endif()
  endforeach()
endif()

beatsynth_internal(beatsynth_tests)
target_include_directories(beatsynth_tests PRIVATE .)
target_link_libraries(beatsynth_tests PRIVATE
  beatsynth_lib PkgConfig::SNDFILE PkgConfig::MPG123 PkgConfig::MINIZIP Catch2::Catch2)
target_compile_definitions(beatsynth_tests PRIVATE
  "BEATSYNTH_PROGRAM=\"$<TARGET_FILE:beatsynth>\"" "BEATSYNTH_ROOT=\"${PROJECT_SOURCE_DIR}\"")
add_dependencies(beatsynth_tests beatsynth)

# Compiling the tests takes longer than running them, and Catch2's runner longest of all.
target_compile_options(beatsynth_tests PRIVATE -Og)
target_precompile_headers(beatsynth_tests PRIVATE
  support/catch.hpp <cmath> <complex> <filesystem> <functional> <map> <sstream>)
if(TARGET Catch2::Catch2WithMain)
  target_link_libraries(beatsynth_tests PRIVATE Catch2::Catch2WithMain)
else()
  target_sources(beatsynth_tests PRIVATE runner.cpp)
  set_source_files_properties(runner.cpp PROPERTIES COMPILE_OPTIONS -O0 SKIP_PRECOMPILE_HEADERS ON)
endif()

include(Catch)
catch_discover_tests(beatsynth_tests)
# A sound server plays in real time, so other tests must not take its processor.
add_test(NAME loudspeaker COMMAND
  ${CMAKE_CURRENT_SOURCE_DIR}/with_sound_server.sh $<TARGET_FILE:beatsynth_tests> [speaker])
set_tests_properties(loudspeaker PROPERTIES SKIP_RETURN_CODE 77 RUN_SERIAL ON)

if(BEATSYNTH_BENCH)
  add_subdirectory(bench)
endif()
add_subdirectory(fuzz)

# package/check.sh builds these as an outside project. Here they are for the warnings and clang-tidy.
add_library(package_sources OBJECT package/host.cpp package/main.cpp package/plugin.cpp)
beatsynth_warnings(package_sources)
target_link_libraries(package_sources PRIVATE beatsynth_lib)

# The native part of scripts/train-network, with the library's network to compare it with.
add_library(training_native MODULE ../scripts/network/native.cpp network/marks.cpp)
beatsynth_internal(training_native)
target_compile_options(training_native PRIVATE -Wno-psabi)
target_link_libraries(training_native PRIVATE beatsynth_lib)

# Debian's numpy is for its own Python, and no Python can load code that has a sanitizer.
find_program(PYTHON_PROGRAM python3 HINTS /usr/bin)
if(NOT CMAKE_CXX_FLAGS MATCHES "sanitize")
  add_dependencies(beatsynth_tests training_native)
  add_test(NAME network_copies COMMAND ${CMAKE_COMMAND} -E env
    BEATSYNTH_NATIVE=$<TARGET_FILE:training_native> PYTHONPATH=${PROJECT_SOURCE_DIR}/scripts/network
    ${PYTHON_PROGRAM} -B ${CMAKE_CURRENT_SOURCE_DIR}/network/compare_copies.py)
  set_tests_properties(network_copies PROPERTIES
    SKIP_REGULAR_EXPRESSION "No module named 'numpy'")
endif()

add_test(NAME layers COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/layers.sh)

add_test(NAME docs_commands
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/docs_commands.sh $<TARGET_FILE:beatsynth> ${PYTHON_PROGRAM})
# It is the longest test, so it starts first.
set_tests_properties(docs_commands PROPERTIES COST 100)
