include(Catch)

file(GLOB test_sources CONFIGURE_DEPENDS *_test.cpp support/*.cpp)
add_executable(beatsynth_tests ${test_sources})
beatsynth_internal(beatsynth_tests)
target_include_directories(beatsynth_tests PRIVATE . "${PROJECT_SOURCE_DIR}/src")
target_link_libraries(beatsynth_tests PRIVATE beatsynth_lib PkgConfig::SNDFILE Catch2::Catch2)
target_compile_definitions(beatsynth_tests PRIVATE "BEATSYNTH_PROGRAM=\"$<TARGET_FILE:beatsynth>\"")
add_dependencies(beatsynth_tests beatsynth)

# Compiling the tests takes longer than running them, and Catch2's runner longest of all.
target_compile_options(beatsynth_tests PRIVATE -O1)
set_source_files_properties(support/main.cpp PROPERTIES COMPILE_OPTIONS -O0)

catch_discover_tests(beatsynth_tests)

add_subdirectory(bench)
add_subdirectory(fuzz)

add_test(NAME docs_commands
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/docs_commands.sh $<TARGET_FILE:beatsynth>)
