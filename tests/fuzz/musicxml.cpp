// Any bytes as MusicXML, plain or compressed.
#include "formats/musicxml/document.hpp"
#include "fuzz.hpp"

using namespace beatsynth;
using namespace beatsynth::fuzz;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes = bytes_of(data, size);
  const auto read = [&](bool is_interpreted) {
    return musicxml::read_sheet("musicxml", bytes, is_interpreted);
  };
  if (musicxml::may_be_musicxml(bytes)) check_sheet(read, size);
  return 0;
}
