// Any bytes as a note list, which must also survive being printed and read again.

#include "formats/typed/text_score.hpp"
#include "fuzz.hpp"

using namespace beatsynth;
using namespace beatsynth::fuzz;

namespace {

std::optional<Piece> read_list(const std::string& bytes) {
  InputFile file("notes", bytes);
  return accepted([&] { return read_text_score(file, {true, true}, ignore_warning); });
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const auto score = read_list(bytes_of(data, size));
  if (!score) return 0;
  check_score(*score);
  if (score->length_s > limits::max_length)
    return 0;  // Minutes or beats can pass what a cell takes.
  const auto again = read_list(format_notes(*score));
  require(again && count_notes(*again) == count_notes(*score), "a printed list can be read");
  return 0;
}
