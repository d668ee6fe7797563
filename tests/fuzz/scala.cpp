// Any bytes as a Scala scale and, after a "@", its keyboard map.
#include "formats/scala/retune.hpp"
#include "fuzz.hpp"

using namespace beatsynth;
using namespace beatsynth::fuzz;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes = bytes_of(data, size);
  const std::size_t cut = bytes.find('@');
  const auto tuning = accepted([&] {
    InputFile scale("scl", bytes.substr(0, cut));
    InputFile keymap("kbm", bytes.substr(cut + 1));
    return Tuning{read_scale(scale, ignore_warning),
                  cut == std::string::npos ? Keymap{} : read_keymap(keymap)};
  });
  if (!tuning) return 0;

  SeatedScore keys{{{}, 1}};
  for (int step = -20; step < 300; ++step) keys.score.notes.push_back({.key = step / 2.0});
  Arrangement arrangement = arrange(keys);
  retune(arrangement, *tuning, ignore_warning);
  check_score(flatten(arrangement));
  return 0;
}
