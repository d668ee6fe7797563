# scripts/fuzz links and runs these. Here they are only compiled, for the warnings and clang-tidy.
add_library(fuzz_targets OBJECT
  abc.cpp amount.cpp audio_header.cpp midi.cpp musicxml.cpp note_list.cpp npy.cpp scala.cpp
  table.cpp text_score.cpp timbre.cpp)
beatsynth_internal(fuzz_targets)
