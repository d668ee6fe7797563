// Any bytes as the value of --timbre, and as a JSON timbre file.
#include "synth/timbre.hpp"

#include "analysis/analyze.hpp"
#include "fuzz.hpp"

using namespace beatsynth;
using namespace beatsynth::fuzz;

namespace {

void check_timbre(const std::optional<Timbre>& timbre) {
  if (!timbre) return;
  const auto partials = accepted([&] { return partials_at(*timbre, standard_a4_hz); });
  require(partials && !partials->empty(), "a timbre that was read can be played");
  for (const Partial& partial : *partials) {
    require(std::isfinite(partial.ratio) && partial.ratio > 0, "ratios are finite and above 0");
    require(std::isfinite(std::abs(phasor_of(partial))), "phasors are finite");
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes = bytes_of(data, size);
  check_timbre(accepted([&] { return parse_timbre(bytes); }));
  InputFile file("timbre", bytes);
  check_timbre(accepted([&] { return read_json_timbre(file); }));
  return 0;
}
