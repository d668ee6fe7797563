// Any bytes as a Scala scale and, after a "@", its keyboard map.
#include "formats/scala/retune.hpp"
#include "fuzz.hpp"

using namespace beatsynth;
using namespace beatsynth::fuzz;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes = bytes_of(data, size);
  const std::size_t cut = bytes.find('@');
  const auto tuning = accepted([&] {
    InputFile scale("scl", std::string_view(bytes).substr(0, cut));
    InputFile keymap("kbm", std::string_view(bytes).substr(cut + 1));
    return Tuning{read_scale(scale, ignore_warning),
                  cut == std::string::npos ? Keymap{} : read_keymap(keymap)};
  });
  if (!tuning) return 0;

  std::vector<Note> keys;
  for (int step = -20; step < 300; ++step) keys.push_back({.key = step / 2.0});
  Piece piece = plain_piece(keys, 1);
  retune(piece, *tuning, ignore_warning);
  check_score(piece);
  return 0;
}
