# The static library. A folder includes headers only from those named before it, but
# read_music.cpp also from the folders of its formats.
add_library(beatsynth_lib STATIC
  src/core/format.cpp src/core/shared_planner.cpp src/simd/dispatch.cpp src/simd/baseline.cpp
  src/simd/plain_fft.cpp)
add_library(beatsynth::beatsynth ALIAS beatsynth_lib)
add_library(beatsynth_notation OBJECT)
target_sources(beatsynth_lib PRIVATE $<TARGET_OBJECTS:beatsynth_notation>)
beatsynth_sources(beatsynth_lib src/core
  attributes.cpp buffer.cpp descriptor.cpp draft.cpp fft.cpp file_names.cpp file_view.cpp
  input_file.cpp kaiser.cpp limits.cpp loaded_library.cpp output_file.cpp parallel.cpp
  polynomial.cpp process.cpp signal_block.cpp spectrometer.cpp)
beatsynth_sources(beatsynth_lib src/text
  amounts.cpp cells.cpp columns.cpp decimal.cpp encoding.cpp heading.cpp headings.cpp
  json_reader.cpp row_reader.cpp slips.cpp text_reader.cpp units.cpp words.cpp)
beatsynth_sources(beatsynth_lib src/music
  arrangement.cpp curve.cpp excerpt.cpp peaks.cpp spelling.cpp)
beatsynth_sources(beatsynth_lib src/instrument names.cpp sound_model.cpp touch.cpp voice.cpp)
beatsynth_sources(beatsynth_lib src/table
  build_table.cpp choose_cosines.cpp cluster.cpp impulse_series.cpp json_rows.cpp loop_length.cpp
  merge.cpp pooling.cpp print_table.cpp read_table.cpp residue.cpp row_pile.cpp seam_fade.cpp
  shape.cpp text_rows.cpp tiles.cpp timbre.cpp)
beatsynth_sources(beatsynth_lib src/table/ensemble
  bins.cpp build_arrangement.cpp envelope.cpp flutter.cpp margins.cpp noise.cpp stroke.cpp
  subband.cpp sum_strokes.cpp trace.cpp)
beatsynth_sources(beatsynth_lib src/render
  band_bank.cpp carriers.cpp checked_bank.cpp cosine_bank.cpp envelopes.cpp plan.cpp window.cpp)
beatsynth_sources(beatsynth_lib src/audio
  chunks.cpp containers.cpp decoder.cpp downmix.cpp encoder.cpp ffmpeg_decoder.cpp ffmpeg_log.cpp
  format.cpp headers.cpp loop_comments.cpp mono_stream.cpp mpeg_frames.cpp mpg123_decoder.cpp
  ogg_pages.cpp passes.cpp quantize.cpp recording.cpp resampler.cpp sinks.cpp sndfile_decoder.cpp
  stream.cpp writer.cpp)
beatsynth_sources(beatsynth_lib src/play loudspeaker.cpp player.cpp tape.cpp)
beatsynth_sources(beatsynth_lib src/room echoes.cpp room.cpp spectrum.cpp)
beatsynth_sources(beatsynth_lib src/effects
  grating.cpp invariant.cpp jitter.cpp shepard.cpp vibrato.cpp)
beatsynth_sources(beatsynth_lib src/analysis
  analyze.cpp coupling.cpp demodulator.cpp fundamental.cpp read_timbre.cpp report.cpp sustain.cpp)
beatsynth_sources(beatsynth_lib src/transcription
  beat.cpp beat_form.cpp beat_notes.cpp beat_pursuit.cpp beat_refit.cpp beats.cpp key_image.cpp
  marked_notes.cpp network.cpp overtones.cpp passage_reader.cpp peak_notes.cpp played_notes.cpp
  residual.cpp spectral_peaks.cpp transcribe.cpp undertones.cpp)
beatsynth_sources(beatsynth_lib src/score
  choose_columns.cpp choose_times.cpp directions.cpp find_layout.cpp headless.cpp layout.cpp
  note_list.cpp pitch_column.cpp read_music.cpp retune.cpp scala.cpp seating.cpp settle_units.cpp
  text_score.cpp typed_score.cpp values.cpp)
beatsynth_sources(beatsynth_lib src/score/midi
  channel.cpp controls.cpp exclusive.cpp file.cpp keyboard.cpp marks.cpp module.cpp score.cpp
  track.cpp tuning_messages.cpp)
beatsynth_sources(beatsynth_notation src/score/sheet
  dynamics.cpp omissions.cpp page.cpp part_names.cpp perform.cpp repeats.cpp sheet.cpp signs.cpp
  unfold.cpp voice_player.cpp)
beatsynth_sources(beatsynth_notation src/score/musicxml
  align.cpp archive.cpp barlines.cpp directions.cpp document.cpp measure_draft.cpp note.cpp
  part.cpp players.cpp words.cpp xml.cpp)
beatsynth_sources(beatsynth_notation src/score/abc
  bar_lines.cpp book.cpp decorations.cpp directives.cpp fields.cpp key.cpp music.cpp parts.cpp
  tune.cpp voice.cpp voices.cpp)
beatsynth_sources(beatsynth_lib src/plot
  analysis_plot.cpp arrangement_plot.cpp effect_plots.cpp lanes.cpp panel.cpp pitch_rows.cpp
  score_plot.cpp sound_plot.cpp svg.cpp table_panels.cpp)

foreach(target beatsynth_lib beatsynth_notation)
  beatsynth_internal(${target})
  # A plug-in can hold the library, and exports none of it: another may hold another version.
  set_target_properties(${target} PROPERTIES
    POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
endforeach()
# The readers of sheet music are about as fast with -O1, and so, as one file, compile 40% sooner.
target_compile_options(beatsynth_notation PRIVATE $<$<CONFIG:Release>:-O1>)
get_target_property(notation_sources beatsynth_notation SOURCES)
set_source_files_properties(${notation_sources} PROPERTIES UNITY_GROUP notation)
target_link_libraries(beatsynth_notation PRIVATE PkgConfig::EXPAT PkgConfig::MINIZIP)

set_target_properties(beatsynth_lib PROPERTIES OUTPUT_NAME beatsynth EXPORT_NAME beatsynth)
target_compile_features(beatsynth_lib PUBLIC cxx_std_20)
target_include_directories(beatsynth_lib INTERFACE
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
target_include_directories(beatsynth_lib SYSTEM PRIVATE "${XSIMD_INCLUDE_DIR}" ${SOXR_INCLUDE_DIRS})
target_compile_definitions(beatsynth_lib PRIVATE BEATSYNTH_SOXR_FOLDER="${SOXR_LIBDIR}")
target_link_libraries(beatsynth_lib PRIVATE
  PkgConfig::SNDFILE PkgConfig::MPG123 beatsynth::fftw3f_threads PkgConfig::FFTW3F
  PkgConfig::EXPAT PkgConfig::MINIZIP Threads::Threads ${CMAKE_DL_LIBS})

# Only these files may use wider instructions. They are optimised in every build type, so that no
# inline function is left in them for the linker to share. Without errno, a square root is one
# instruction; its result is the same.
set(kernel_options -O3 -ffp-contract=fast -fno-math-errno)
set_source_files_properties(src/simd/baseline.cpp PROPERTIES COMPILE_OPTIONS "${kernel_options}")
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|amd64|AMD64)$")
  target_sources(beatsynth_lib PRIVATE src/simd/avx2.cpp src/simd/avx512.cpp)
  set_source_files_properties(src/simd/dispatch.cpp PROPERTIES
    COMPILE_DEFINITIONS BEATSYNTH_X86_KERNELS)
  set_source_files_properties(src/simd/avx2.cpp PROPERTIES
    COMPILE_OPTIONS "${kernel_options};-mavx2;-mfma")
  set_source_files_properties(src/simd/avx512.cpp PROPERTIES COMPILE_OPTIONS
    "${kernel_options};-mavx512f;-mavx512cd;-mavx512dq;-mavx512bw;-mavx512vl;-mfma")
endif()
