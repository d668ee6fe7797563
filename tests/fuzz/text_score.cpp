// Any bytes as a text score.
#include "formats/typed/text_score.hpp"

#include "fuzz.hpp"

using namespace beatsynth;
using namespace beatsynth::fuzz;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes = bytes_of(data, size);
  InputFile file("score", bytes);
  if (const auto score = accepted([&] { return read_text_score(file, {}, ignore_warning); }))
    check_score(*score);
  return 0;
}
