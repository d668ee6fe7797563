// The public face of the renderer: checks a table, then picks the plan and the kernels.

#include <cmath>

#include "beatsynth/table.hpp"
#include "core/format.hpp"
#include "core/limits.hpp"
#include "render/band_bank.hpp"
#include "simd/dispatch.hpp"

namespace beatsynth {
namespace {

const PhasorTable& checked(const PhasorTable& table) {
  const auto frames =
      static_cast<double>(make_timing(table.timing.seconds(), table.timing.rate_hz).frames);
  double previous = 0;
  for (const Cosine& cosine : table.cosines) {
    if (!(cosine.cycles > 0 && cosine.cycles >= previous && cosine.cycles < frames / 2)) {
      throw Error(
          formatted("the cosine at {} Hz is out of order, or not between 0 Hz and half "
                    "the sample rate",
                    table.frequency_hz(cosine)));
    }
    if (!(std::norm(cosine.phasor) <= limits::max_amplitude * limits::max_amplitude)) {
      throw Error(formatted("the amplitude at {} Hz is past the limit of {:g}",
                            table.frequency_hz(cosine), limits::max_amplitude));
    }
    previous = cosine.cycles;
  }
  return table;
}

}  // namespace

CosineBank::CosineBank(const PhasorTable& table)
    : bank_(std::make_shared<BandBank>(table, choose_plan(checked(table), best_kernels()),
                                       best_kernels())) {}

Timing CosineBank::timing() const { return bank_->timing(); }
bool CosineBank::loops() const { return bank_->loops(); }
Sound::Reader CosineBank::reader() const { return bank_->reader(); }
std::int64_t CosineBank::seek_cost_frames() const { return bank_->seek_cost_frames(); }

}  // namespace beatsynth
