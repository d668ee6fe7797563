# One program holds the tests. Their folders mirror those of src/.
add_executable(beatsynth_tests support/main.cpp)
beatsynth_sources(beatsynth_tests support
  child.cpp files.cpp hearing.cpp listener.cpp midi.cpp oracle.cpp recordings.cpp sheet.cpp
  terminal.cpp text.cpp)
beatsynth_sources(beatsynth_tests core
  fft_test.cpp input_file_test.cpp limits_test.cpp output_file_test.cpp spectrometer_test.cpp)
beatsynth_sources(beatsynth_tests text amounts_test.cpp decimal_test.cpp json_reader_test.cpp)
beatsynth_sources(beatsynth_tests simd plain_fft_test.cpp)
beatsynth_sources(beatsynth_tests music
  arrangement_test.cpp curve_test.cpp excerpt_test.cpp peaks_test.cpp spelling_test.cpp)
beatsynth_sources(beatsynth_tests instrument names_test.cpp sound_model_test.cpp)
beatsynth_sources(beatsynth_tests table
  build_table_test.cpp choose_cosines_test.cpp impulse_series_test.cpp loop_length_test.cpp
  pooling_test.cpp print_table_test.cpp read_table_test.cpp seam_fade_test.cpp shape_test.cpp
  timbre_test.cpp)
beatsynth_sources(beatsynth_tests table/ensemble
  build_arrangement_test.cpp expression_test.cpp stroke_test.cpp)
beatsynth_sources(beatsynth_tests render band_bank_test.cpp cosine_bank_test.cpp peak_test.cpp)
beatsynth_sources(beatsynth_tests audio
  containers_test.cpp downmix_test.cpp ffmpeg_test.cpp recording_test.cpp resampler_test.cpp
  writer_test.cpp)
beatsynth_sources(beatsynth_tests play player_test.cpp)
beatsynth_sources(beatsynth_tests room room_test.cpp)
beatsynth_sources(beatsynth_tests effects
  grating_test.cpp invariant_test.cpp jitter_test.cpp shepard_test.cpp vibrato_test.cpp)
beatsynth_sources(beatsynth_tests analysis analyze_test.cpp read_timbre_test.cpp)
beatsynth_sources(beatsynth_tests transcription
  beat_notes_test.cpp network_test.cpp peak_notes_test.cpp transcribe_test.cpp)
beatsynth_sources(beatsynth_tests score
  doubt_test.cpp heading_test.cpp midi_ensemble_test.cpp midi_file_test.cpp midi_notes_test.cpp
  midi_standards_test.cpp read_score_test.cpp retune_test.cpp seating_test.cpp text_score_test.cpp
  typing_test.cpp)
beatsynth_sources(beatsynth_tests score/sheet marks_test.cpp unfold_test.cpp)
beatsynth_sources(beatsynth_tests score/musicxml file_test.cpp music_test.cpp players_test.cpp)
beatsynth_sources(beatsynth_tests score/abc notes_test.cpp tunes_test.cpp)
beatsynth_sources(beatsynth_tests plot plots_test.cpp)
beatsynth_sources(beatsynth_tests cli
  ensemble_test.cpp fault_test.cpp loops_test.cpp notes_test.cpp parameter_test.cpp
  program_test.cpp progress_test.cpp render_test.cpp short_forms_test.cpp watch_test.cpp)
target_sources(beatsynth_tests PRIVATE ../src/cli/progress_line.cpp)

beatsynth_internal(beatsynth_tests)
target_include_directories(beatsynth_tests PRIVATE .)
target_link_libraries(beatsynth_tests PRIVATE
  beatsynth_lib PkgConfig::SNDFILE PkgConfig::FFTW3F PkgConfig::MINIZIP Catch2::Catch2)
target_compile_definitions(beatsynth_tests PRIVATE
  "BEATSYNTH_PROGRAM=\"$<TARGET_FILE:beatsynth>\"" "BEATSYNTH_ROOT=\"${PROJECT_SOURCE_DIR}\"")
add_dependencies(beatsynth_tests beatsynth)

# Compiling the tests takes longer than running them, and Catch2's runner longest of all.
target_compile_options(beatsynth_tests PRIVATE -Og)
set_source_files_properties(support/main.cpp PROPERTIES COMPILE_OPTIONS -O0)

include(Catch)
catch_discover_tests(beatsynth_tests)
# A sound server plays in real time, so other tests must not take its processor.
add_test(NAME loudspeaker COMMAND
  ${CMAKE_CURRENT_SOURCE_DIR}/with_sound_server.sh $<TARGET_FILE:beatsynth_tests> [speaker])
set_tests_properties(loudspeaker PROPERTIES SKIP_RETURN_CODE 77 RUN_SERIAL ON)

add_subdirectory(bench)
add_subdirectory(fuzz)

# package/check.sh builds these as an outside project. Here they are for the warnings and clang-tidy.
add_library(package_sources OBJECT package/host.cpp package/main.cpp package/plugin.cpp)
beatsynth_warnings(package_sources)
target_link_libraries(package_sources PRIVATE beatsynth_lib PkgConfig::FFTW3F)

# Likewise for scripts/train-network.
add_library(training_sources OBJECT ../scripts/network/native.cpp)
beatsynth_internal(training_sources)
target_compile_options(training_sources PRIVATE -Wno-psabi)

add_test(NAME docs_commands
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/docs_commands.sh $<TARGET_FILE:beatsynth>)
