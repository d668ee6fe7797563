# The static library. Each list of folders is compiled as one file.
add_library(beatsynth_lib STATIC src/dsp/kernels/dispatch.cpp src/dsp/kernels/baseline.cpp)
add_library(beatsynth::beatsynth ALIAS beatsynth_lib)
add_library(beatsynth_jobs OBJECT)
target_sources(beatsynth_lib PRIVATE $<TARGET_OBJECTS:beatsynth_jobs>)
beatsynth_sources(beatsynth_lib
  src/base src/dsp src/music src/table src/render src/formats/text src/formats/tables
  src/synth/plain src/synth/instrument src/synth/sampled src/synth)
beatsynth_sources(beatsynth_jobs src/formats/names src/formats/note_columns src/formats/note_list
  src/formats/typed src/formats/scala src/formats/midi src/formats/midi_writer src/formats/sheet
  src/formats/interpretation src/formats/musicxml src/formats/abc src/plot src/pipeline src/compat
  src/os src/audio/tags src/audio/play)
beatsynth_sources(beatsynth_lib
  src/audio/read src/audio/lossy src/audio/write src/audio/font
  src/effects src/analysis src/transcription)
# This file alone compiles fmt's engine.
set_source_files_properties(src/base/format.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
  COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)

foreach(target beatsynth_lib beatsynth_jobs)
  beatsynth_internal(${target})
  target_compile_definitions(${target} PRIVATE ${loaded_library_folders})
  # A plug-in can hold the library, and exports none of it: another may hold another version.
  set_target_properties(${target} PROPERTIES
    POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
endforeach()
# The jobs' code has no loop over samples or cosines. It takes a few percent longer with -O1 than
# with -O2, and compiles a quarter sooner. Rows, tables, sound files and analysis need -O3.
target_compile_options(beatsynth_jobs PRIVATE $<$<CONFIG:Release>:-O1>)
# These passes take a twelfth of the first build, and on x86-64 make no job faster.
string(REGEX MATCH "^(x86_64|amd64|AMD64)$" is_x86_64 "${CMAKE_SYSTEM_PROCESSOR}")
if(is_x86_64)
  beatsynth_skip_passes(beatsynth_jobs cprop-registers dse forward-propagate if-conversion
    if-conversion2 ipa-modref move-loop-invariants shrink-wrap tree-bit-ccp tree-loop-optimize
    tree-pta tree-reassoc tree-sink tree-slsr)
  beatsynth_skip_passes(beatsynth_lib crossjumping devirtualize-speculatively gcse gcse-after-reload
    ipa-icf schedule-insns2 split-paths tree-partial-pre tree-tail-merge)
endif()
target_link_libraries(beatsynth_jobs PRIVATE PkgConfig::EXPAT PkgConfig::MINIZIP PkgConfig::MPG123)

set_target_properties(beatsynth_lib PROPERTIES OUTPUT_NAME beatsynth EXPORT_NAME beatsynth)
target_compile_features(beatsynth_lib PUBLIC cxx_std_20)
target_include_directories(beatsynth_lib INTERFACE
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
target_include_directories(beatsynth_lib SYSTEM PRIVATE
  "${LAME_INCLUDE_DIR}" ${SOXR_INCLUDE_DIRS} ${EBUR128_INCLUDE_DIRS})
target_link_libraries(beatsynth_lib PRIVATE
  PkgConfig::SNDFILE PkgConfig::XIPH PkgConfig::MPG123 PkgConfig::EXPAT PkgConfig::MINIZIP
  Threads::Threads ${CMAKE_DL_LIBS})

# Only these files may use wider instructions. They are optimised in every build type, so that no
# inline function is left in them for the linker to share. Without errno, a square root is one
# instruction; its result is the same.
set(kernel_options -O3 -ffp-contract=fast -fno-math-errno)
if(CMAKE_CXX_FLAGS MATCHES "sanitize=address")
  # These checks keep vectors out of registers, which makes listening nine times slower. Loads and
  # stores are still checked against their buffers' bounds.
  list(APPEND kernel_options -fno-sanitize-address-use-after-scope
    -fno-sanitize=null,alignment,object-size,pointer-overflow)
endif()
set_source_files_properties(src/dsp/kernels/baseline.cpp PROPERTIES COMPILE_OPTIONS "${kernel_options}")
if(is_x86_64)
  target_sources(beatsynth_lib PRIVATE src/dsp/kernels/avx2.cpp src/dsp/kernels/avx512.cpp)
  set_source_files_properties(src/dsp/kernels/dispatch.cpp PROPERTIES
    COMPILE_DEFINITIONS BEATSYNTH_X86_KERNELS)
  set_source_files_properties(src/dsp/kernels/avx2.cpp PROPERTIES
    COMPILE_OPTIONS "${kernel_options};-mavx2;-mfma")
  set_source_files_properties(src/dsp/kernels/avx512.cpp PROPERTIES COMPILE_OPTIONS
    "${kernel_options};-mavx512f;-mavx512cd;-mavx512dq;-mavx512bw;-mavx512vl;-mfma")
endif()
