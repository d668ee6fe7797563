# What `cmake --install` copies: the library as a CMake package, and the program with its manual.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/beatsynth)
install(TARGETS beatsynth_lib EXPORT beatsynth-targets
  INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/beatsynth TYPE INCLUDE)
install(EXPORT beatsynth-targets NAMESPACE beatsynth:: DESTINATION ${package_dir})
write_basic_package_version_file(packaging/beatsynth-config-version.cmake
  COMPATIBILITY SameMajorVersion)
install(FILES src/packaging/beatsynth-config.cmake
  "${PROJECT_BINARY_DIR}/packaging/beatsynth-config-version.cmake" DESTINATION ${package_dir})

set(doc_dir ${CMAKE_INSTALL_DATAROOTDIR}/doc/beatsynth)
install(FILES LICENSE DESTINATION ${doc_dir} RENAME copyright)

if(BEATSYNTH_PROGRAM)
  add_executable(beatsynth_describe src/packaging/describe.cpp)
  target_compile_definitions(beatsynth_describe PRIVATE
    BEATSYNTH_DESCRIPTION="${PROJECT_DESCRIPTION}")
  target_link_libraries(beatsynth_describe PRIVATE beatsynth_commands)
  beatsynth_internal(beatsynth_describe)
  target_compile_options(beatsynth_describe PRIVATE -O0)

  set(man_page "${PROJECT_BINARY_DIR}/packaging/beatsynth.1")
  set(completion "${PROJECT_BINARY_DIR}/packaging/beatsynth.bash")
  add_custom_command(OUTPUT "${man_page}" "${completion}"
    COMMAND beatsynth_describe "${man_page}" "${completion}"
    DEPENDS beatsynth_describe VERBATIM)
  add_custom_target(beatsynth_manual DEPENDS "${man_page}" "${completion}")
  # So that whatever has built the program can install.
  add_dependencies(beatsynth beatsynth_manual)

  install(TARGETS beatsynth)
  install(FILES "${man_page}" DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES "${completion}" RENAME beatsynth
    DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
  install(DIRECTORY scores DESTINATION ${CMAKE_INSTALL_DATADIR}/beatsynth)
  install(FILES README.md LICENSE DESTINATION ${doc_dir})
  install(DIRECTORY docs DESTINATION ${doc_dir})
endif()
