// Any bytes as a table in text, CSV or JSON.
#include "beatsynth/cosines.hpp"
#include "fuzz.hpp"

using namespace beatsynth;
using namespace beatsynth::fuzz;

namespace {

void check_table(const std::optional<Table>& table) {
  if (!table) return;
  for (const Phasors& channel : table->channels) {
    require(channel.size() > 0 && channel.size() == table->size(), "each channel has all rows");
    double previous = 0;
    for (std::size_t row = 0; row < channel.size(); ++row) {
      const double cycles = table->cycles[row];
      require(cycles > previous, "frequencies rise from above 0");
      require(2 * cycles < static_cast<double>(table->timing.frames),
              "frequencies are below half the sample rate");
      require(!table->loops || cycles == std::rint(cycles), "a loop has whole cycles");
      require(std::isfinite(std::abs(channel[row])), "phasors are finite");
      previous = cycles;
    }
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes = bytes_of(data, size);
  for (const double seconds : {2, 0})
    check_table(accepted([&] { return read_table({"table", bytes}, {seconds}); }));
  return 0;
}
