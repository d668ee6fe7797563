# FFTW's thread library has no pkg-config file, and lies beside the main one. The installed package
# reads this file too.
find_library(FFTW3F_THREADS_LIBRARY fftw3f_threads HINTS ${FFTW3F_LIBRARY_DIRS} ${FFTW3F_LIBDIR})
if(FFTW3F_THREADS_LIBRARY AND NOT TARGET beatsynth::fftw3f_threads)
  add_library(beatsynth::fftw3f_threads UNKNOWN IMPORTED)
  set_target_properties(beatsynth::fftw3f_threads PROPERTIES
    IMPORTED_LOCATION "${FFTW3F_THREADS_LIBRARY}")
endif()
