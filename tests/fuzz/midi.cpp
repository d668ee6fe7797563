// Any bytes as a MIDI file.
#include "formats/midi/file.hpp"
#include "fuzz.hpp"

using namespace beatsynth;
using namespace beatsynth::fuzz;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  // The lowest key, with three shifts and two bends as far down as MIDI goes, and all fine tunings.
  constexpr double max_pitch = a4_key + 3 * 64 + 2 * 129 + 100;
  const std::string bytes = bytes_of(data, size);
  for (const bool ensemble : {false, true}) {
    const auto played =
        accepted([&] { return midi::perform("midi", bytes, {}, ensemble, ignore_warning); });
    if (played) check_score(*played, max_pitch);
  }
  return 0;
}
