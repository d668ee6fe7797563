// Any bytes as a table in text, CSV or JSON.
#include "fuzz.hpp"
#include "table/read_table.hpp"

using namespace beatsynth;
using namespace beatsynth::fuzz;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const Timing timing = make_timing(2);
  InputFile file("table", bytes_of(data, size));
  const auto table = accepted([&] { return read_table(file, timing, ignore_warning); });
  if (!table) return 0;
  require(!table->cosines.empty(), "a table has cosines");
  double previous = 0;
  for (const Cosine& cosine : table->cosines) {
    require(cosine.cycles > previous, "frequencies rise from above 0");
    require(2 * cosine.cycles < static_cast<double>(timing.frames),
            "frequencies are below half the sample rate");
    require(!table->loops || cosine.cycles == std::rint(cosine.cycles), "a loop has whole cycles");
    require(std::isfinite(std::abs(cosine.phasor)), "phasors are finite");
    previous = cosine.cycles;
  }
  return 0;
}
