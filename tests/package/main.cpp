// outside SCORE OUT: the main job, from the public headers alone.
#include <beatsynth/synthesis.hpp>
#include <iostream>

int main(int argc, char** argv) {
  using namespace beatsynth;
  if (argc != 3) return 2;
  try {
    write_audio(argv[2], synthesize(read_piece(argv[1]), {.seconds = 2, .cosines_per_note = 20}));
  } catch (const Error& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
