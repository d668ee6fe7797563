// Any bytes as a MIDI file.
#include "fuzz.hpp"
#include "score/midi_score.hpp"

using namespace beatsynth;
using namespace beatsynth::fuzz;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  // The lowest key, tuned and bent down as far as MIDI goes.
  constexpr double max_pitch = a4_key + 64 + 1 + 129;
  const std::string bytes = bytes_of(data, size);
  if (const auto score =
          accepted([&] { return read_midi_score("midi", bytes, {}, ignore_warning); }))
    check_score(*score, max_pitch);
  return 0;
}
