// Any bytes as ABC.
#include "formats/abc/book.hpp"
#include "fuzz.hpp"

using namespace beatsynth;
using namespace beatsynth::fuzz;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes = bytes_of(data, size);
  const auto read = [&](bool is_interpreted) {
    InputFile file("abc", bytes);
    const bool picks_tune = abc::is_abc(file.head()) && size % 4 == 0;
    return abc::read_sheet(file, picks_tune ? std::optional("2") : std::nullopt, ignore_warning,
                           is_interpreted);
  };
  check_sheet(read, size);
  return 0;
}
