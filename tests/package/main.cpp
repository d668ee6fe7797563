// outside SCORE OUT: the main job, from the public headers alone.
#include <beatsynth/table.hpp>
#include <iostream>

int main(int argc, char** argv) {
  using namespace beatsynth;
  if (argc != 3) return 2;
  try {
    const Score score = read_score(argv[1]);
    const PhasorTable table = build_table(score, {.seconds = 2, .cosines_per_note = 20});
    write_audio(argv[2], CosineBank{table});
  } catch (const Error& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
