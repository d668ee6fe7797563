# The rivals never ship, so they get every advantage that the compiler can give.
foreach(rival write_only one_big_fft)
  add_executable(${rival} ${rival}.cpp)
  target_compile_options(${rival} PRIVATE -O3 -march=native -ffast-math)
  target_link_libraries(${rival} PRIVATE PkgConfig::SNDFILE)
  beatsynth_warnings(${rival})
endforeach()
target_link_libraries(one_big_fft PRIVATE PkgConfig::FFTW3F)
add_custom_target(bench DEPENDS beatsynth write_only one_big_fft)
