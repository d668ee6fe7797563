// write_only SECONDS OUT: the floor for any synthesizer, a process that only writes the file.
#include <cmath>
#include <cstdlib>

#include "wav.hpp"

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  return write_wav(argv[2], std::llround(std::strtod(argv[1], nullptr) * rate_hz),
                   [](std::int64_t frame) { return static_cast<std::int16_t>(frame); });
}
