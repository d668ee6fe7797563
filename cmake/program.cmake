# The program. Its commands are shared with the generator of the man page and the completion.
add_library(beatsynth_commands OBJECT src/cli/parse.cpp)
beatsynth_sources(beatsynth_commands src/cli
  analyze.cpp arguments.cpp command.cpp console.cpp files.cpp grating.cpp help.cpp instruments.cpp
  invariant.cpp loop.cpp notes.cpp output.cpp parameter.cpp piece_parameters.cpp progress_line.cpp
  render.cpp room_option.cpp score_parameters.cpp shepard.cpp slips.cpp stage.cpp
  stretch_parameters.cpp table.cpp timbre_parameters.cpp tone.cpp values.cpp watch.cpp)
beatsynth_internal(beatsynth_commands)
target_compile_definitions(beatsynth_commands PUBLIC BEATSYNTH_VERSION="${PROJECT_VERSION}")
# This code runs for microseconds, and would take the longest to optimise.
target_compile_options(beatsynth_commands PRIVATE $<$<NOT:$<CONFIG:Debug>>:-Og>)
target_link_libraries(beatsynth_commands PUBLIC beatsynth_lib PRIVATE CLI11::CLI11)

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
  # Few jobs use FFTW, and loading it would slow them all. Not every system's archive can be linked.
  find_library(FFTW3F_ARCHIVE libfftw3f.a PATHS "${FFTW3F_LIBDIR}" NO_DEFAULT_PATH)
  if(FFTW3F_ARCHIVE)
    check_linker_flag(CXX "-Wl,-u,fftwf_plan_dft_r2c_1d;${FFTW3F_ARCHIVE}" HAS_STATIC_FFTW)
  endif()
  if(HAS_STATIC_FFTW)
    target_link_libraries(beatsynth PRIVATE beatsynth_lib "${FFTW3F_ARCHIVE}")
  endif()
endif()
