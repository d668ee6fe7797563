# scripts/fuzz links and runs these. Here they are only compiled, for the warnings and clang-tidy.
add_library(fuzz_targets OBJECT
  amount.cpp audio_header.cpp midi.cpp note_list.cpp table.cpp text_score.cpp timbre.cpp)
beatsynth_internal(fuzz_targets)
