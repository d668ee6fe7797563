// Any bytes as a table in text, CSV or JSON.
#include "formats/tables/read_table.hpp"
#include "fuzz.hpp"

using namespace beatsynth;
using namespace beatsynth::fuzz;

namespace {

void check_table(const std::optional<AnyTable>& table) {
  if (!table) return;
  for (const TableView& channel : views_of(*table)) {
    require(channel.size() > 0, "a table has cosines");
    double previous = 0;
    for (std::ptrdiff_t row = 0; row < channel.size(); ++row) {
      const double cycles = channel.cycles(row);
      require(cycles > previous, "frequencies rise from above 0");
      require(2 * cycles < static_cast<double>(channel.timing.frames),
              "frequencies are below half the sample rate");
      require(!channel.loops || cycles == std::rint(cycles), "a loop has whole cycles");
      require(std::isfinite(std::abs(channel.phasor(row))), "phasors are finite");
      previous = cycles;
    }
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  InputFile file("table", bytes_of(data, size));
  check_table(accepted([&] { return read_table(file, make_timing(2), ignore_warning); }));
  InputFile again("table", bytes_of(data, size));
  check_table(accepted([&] { return read_timed_table(again, {}, ignore_warning); }));
  return 0;
}
