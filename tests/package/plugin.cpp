// The main job inside a shared object, with the types of version 1.0.
#include <beatsynth/table.hpp>

extern "C" void render(const char* score, const char* out) {
  using namespace beatsynth;
  const CosineBank bank{build_table(read_score(score), {.seconds = 2, .cosines_per_note = 20})};
  write_audio(out, bank);
}
