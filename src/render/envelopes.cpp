#include "render/envelopes.hpp"

#include <algorithm>

#include "core/phase.hpp"
#include "core/rounding.hpp"

namespace beatsynth {
namespace {

constexpr std::size_t cache_line_values = 8;

std::variant<PlainFft, Fft> make_fft(Plan plan) {
  if (plan.uses_fftw) return Fft(Fft::Kind::complex_inverse, grid_size(plan.segment_hops));
  return PlainFft(grid_size(plan.segment_hops));
}

}  // namespace

Envelopes::Envelopes(Timing timing, Plan plan, std::span<const Band> bands, const Window& window)
    : timing_(timing),
      plan_(plan),
      bands_(bands),
      window_(window),
      band_stride_(plan.segment_hops | cache_line_values),
      fft_(make_fft(plan)),
      boosts_(plan.segment_hops) {
  // The grid's zero frequency lies in its middle, which flips the sign of every other hop.
  const double grid = grid_size(plan.segment_hops);
  for (int row = 0; row < plan.segment_hops; ++row) {
    const int from_centre = row - plan.segment_hops / 2;
    const float boost = window.boost(from_centre / grid);
    boosts_[row] = from_centre % 2 == 0 ? boost : -boost;
  }
}

std::shared_ptr<Envelopes::Segment> Envelopes::find_segment(std::int64_t index) const {
  const std::scoped_lock lock(mutex_);
  if (auto segment = in_use_[index].lock()) return segment;
  newest_.reset();
  std::erase_if(in_use_, [](const auto& entry) { return entry.second.expired(); });
  newest_ = std::make_shared<Segment>(bands_.size() * band_stride_);
  in_use_[index] = newest_;
  return newest_;
}

void Envelopes::spread(const Band& band, std::int64_t centre_hop,
                       std::span<std::complex<float>> grid) const {
  const auto frames = static_cast<double>(timing_.frames);
  const std::int64_t centre_frame = centre_hop * plan_.hop;
  const Phase centre = phase_of_ratio(centre_frame, timing_.frames);
  const double centre_turns = static_cast<double>(centre_frame) / frames;
  const Phase carrier = centre_hop * band.number * phase_of_ratio(1, 2);
  const double carrier_cycles = band.number * frames / (2 * plan_.hop);
  const double share_per_hop = plan_.hop / frames;
  const auto cells = static_cast<double>(grid.size());

  std::ranges::fill(grid, 0);
  for (const Cosine& cosine : band.cosines) {
    const auto bin = static_cast<std::int64_t>(cosine.cycles);
    const double past_bin = cosine.cycles - static_cast<double>(bin);
    const Phase phase = bin * centre + phase_of_turns(past_bin * centre_turns) + carrier;
    const double cycles_per_hop = (cosine.cycles - carrier_cycles) * share_per_hop;
    // The boost is for the interpolation between hops that comes later.
    const auto value = std::complex<float>(times(cosine.phasor, unit_phasor(phase))) *
                       window_.boost(cycles_per_hop);

    const double position = (0.5 + cycles_per_hop) * cells;
    const auto cell = static_cast<int>(position);
    const auto weights = window_.weights(position - cell);
    std::complex<float>* first = &grid[cell - Window::taps_before];
    for (int tap = 0; tap < window_taps; ++tap) first[tap] += weights[tap] * value;
  }
}

Envelopes::Cursor::Cursor(const Envelopes& envelopes)
    : owner_(envelopes), grid_(grid_size(envelopes.plan_.segment_hops)), signal_(grid_.size()) {}

const std::complex<float>* Envelopes::Cursor::at(std::int64_t row) {
  const int hops = owner_.plan_.segment_hops;
  const std::int64_t index = floor_divide(row, hops);
  if (!segment_ || index != index_) {
    segment_.reset();
    segment_ = owner_.find_segment(index);
    index_ = index;
    help_to_make_segment();
  }
  return segment_->values.data() + (row - index * hops);
}

void Envelopes::Cursor::help_to_make_segment() {
  const auto bands = static_cast<int>(owner_.bands_.size());
  for (int band = segment_->bands_claimed++; band < bands; band = segment_->bands_claimed++) {
    make_band(band);
    if (++segment_->bands_done == bands) segment_->bands_done.notify_all();
  }
  for (int done = segment_->bands_done; done < bands; done = segment_->bands_done) {
    segment_->bands_done.wait(done);
  }
}

void Envelopes::Cursor::make_band(int band) {
  const int half = owner_.plan_.segment_hops / 2;
  const std::int64_t centre_hop = (2 * index_ + 1) * half - Window::taps_before;
  owner_.spread(owner_.bands_[band], centre_hop, grid_.span());
  std::visit([&](const auto& fft) { fft.inverse(grid_.data(), signal_.data()); }, owner_.fft_);

  // Times before the centre come out at the end of the transform.
  std::complex<float>* out = &segment_->values[band * band_stride()];
  const std::complex<float>* before = &signal_[signal_.size() - half];
  const float* boosts = owner_.boosts_.data();
  for (int row = 0; row < half; ++row) out[row] = before[row] * boosts[row];
  for (int row = 0; row < half; ++row) out[half + row] = signal_[row] * boosts[half + row];
}

}  // namespace beatsynth
