// Any bytes as ABC.
#include "formats/abc/book.hpp"
#include "fuzz.hpp"

using namespace beatsynth;
using namespace beatsynth::fuzz;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes = bytes_of(data, size);
  InputFile file("abc", bytes);
  const auto wanted = abc::is_abc(file.head()) && size % 4 == 0 ? std::optional("2") : std::nullopt;
  check_sheet([&] { return abc::read_sheet(file, wanted, ignore_warning); });
  return 0;
}
