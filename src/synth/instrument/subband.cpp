#include "synth/instrument/subband.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace beatsynth {
namespace {

constexpr std::int64_t max_noise_samples = 1 << 14;
// Of the room that a subband leaves its outermost clusters, this share fades out.
constexpr double faded_share = 0.25;
// Wider than the rounding of a ControlFrame's step, which decides on a grain's subband.
constexpr double step_slack = 1 + 1e-6;
// Searching a partial's frames by pitch pays only if it moves through more subbands.
constexpr double few_subbands = 3;

// A hash of the number, whose high bits look random.
std::uint32_t scrambled(std::uint32_t number) {
  number = (number + 1) * 0x9E3779B1U;
  return (number ^ (number >> 15)) * 0x85EBCA6BU;
}

/// The grains of one component of a control track, in memory that serves many such lists.
class GrainList {
 public:
  GrainList(const ControlTrack& track, LoopGrid grid, std::vector<Grain>& memory)
      : levels_(track.levels.data()),
        frames_(track.frames.data()),
        first_hop_(track.first_hop),
        last_sample_(grid.size - 1) {
    if (memory.size() < track.frames.size()) memory.resize(track.frames.size());
    first_ = end_ = memory.data();
  }

  Grain& add(std::int64_t index, float amplitude) {
    end_->levels = levels_ + index * grain_hop;
    end_->first = (first_hop_ + index) * grain_hop & last_sample_;
    end_->left = amplitude * frames_[index].left;
    end_->right = amplitude * frames_[index].right;
    return *end_++;
  }

  [[nodiscard]] std::span<const Grain> grains() const { return {first_, end_}; }

 private:
  const float* levels_;
  const ControlFrame* frames_;
  std::int64_t first_hop_;
  std::int64_t last_sample_;
  Grain* first_ = nullptr;
  Grain* end_ = nullptr;
};

}  // namespace

Subband::Subband(const SubbandLayout& layout, const Fft& fft, const Kernels& kernels)
    : layout_(layout),
      fft_(fft),
      kernels_(kernels),
      work_(2 * layout.grid.size),
      noise_(static_cast<int>(std::min(4 * layout.grid.size, max_noise_samples)), kernels) {
  for (int channel = 0; channel < layout.channels; ++channel)
    planes_.emplace_back(layout.grid.size + grain_size);
}

bool Subband::sum(std::int64_t number, std::span<const ControlTrack> tracks) {
  const double width =
      static_cast<double>(layout_.spacing) / static_cast<double>(layout_.grid.size);
  carrier_ = number * layout_.spacing;
  low_ = (static_cast<double>(number) - 0.5) * width;
  high_ = (static_cast<double>(number) + 0.5) * width;
  is_empty_ = true;

  for (const ControlTrack& track : tracks) add_partials(track);
  for (int band = 0; band < noise_bands; ++band) add_noise(tracks, band);
  if (is_empty_) return false;
  for (const PlaneBuffer<float>& plane : planes_) transform(plane);
  return true;
}

void Subband::add_partials(const ControlTrack& track) {
  const PlacedNote& placed = *track.placed;
  const std::vector<Component>& partials = placed.voice->partials;
  const double lowest = low_ * layout_.grid.rate_hz() / (placed.highest_hz * step_slack);
  const double highest = high_ * layout_.grid.rate_hz() / (placed.lowest_hz / step_slack);
  for (auto partial = std::ranges::lower_bound(partials, lowest, {}, &Component::ratio);
       partial != partials.end() && partial->ratio <= highest; ++partial)
    add_partial(track, *partial);
}

void Subband::add_partial(const ControlTrack& track, const Component& partial) {
  const PlacedNote& placed = *track.placed;
  const std::int64_t size = layout_.grid.size;
  const double per_sample = 1 / static_cast<double>(size);
  const auto index = static_cast<std::uint32_t>(&partial - placed.voice->partials.data());
  // A sine starts without a click, and mixed signs keep the partials from making a pulse.
  const double start_turns = (scrambled(index) >> 31) != 0 ? 0.25 : -0.25;
  const Flutter flutter(placed, partial, layout_.grid, scrambled(scrambled(placed.seed) + index));
  const double carrier_step = static_cast<double>(carrier_) * per_sample;

  GrainList list(track, layout_.grid, grains_);
  const auto add = [&, ratio = partial.ratio](std::int64_t i, float amplitude) {
    const ControlFrame& frame = track.frames[i];
    const double step = ratio * frame.step;
    if (step < low_ || step >= high_) return;

    const Flutter::Change change = flutter.at(i);
    Grain& grain = list.add(i, amplitude * change.factor);
    const std::int64_t carrier_phase = carrier_ * (grain.first + grain_hop) & (size - 1);
    const double turns = ratio * frame.turns + start_turns + change.turns -
                         static_cast<double>(carrier_phase) * per_sample;
    grain.turns = static_cast<float>(turns - static_cast<double>(static_cast<std::int64_t>(turns)));
    grain.step = static_cast<float>(step - carrier_step);
  };
  const double span_hz = partial.ratio * (placed.highest_hz - placed.lowest_hz);
  if (track.pitch_order.empty() ||
      span_hz < few_subbands * (high_ - low_) * layout_.grid.rate_hz()) {
    track.for_each_grain(partial, add);
  } else {
    track.for_each_grain_between(partial, low_ / partial.ratio / step_slack,
                                 high_ / partial.ratio * step_slack, add);
  }
  add_grains(kernels_.add_partial_grains, list.grains());
}

void Subband::add_noise(std::span<const ControlTrack> tracks, int band) {
  const double band_low = band_edge_hz(band) / layout_.grid.rate_hz();
  const double band_high = band_edge_hz(band + 1) / layout_.grid.rate_hz();
  const double low = std::max(low_, band_low);
  const double high = std::min(high_, band_high);
  const auto has_noise = [&](const ControlTrack& track) {
    return !track.placed->is_blurred && track.placed->voice->bands[band].strongest > 0;
  };
  if (low >= high || std::ranges::none_of(tracks, has_noise)) return;

  const double middle = (low_ + high_) / 2;
  noise_.make(low - middle, high - middle, carrier_ * noise_bands + band);
  const auto share = static_cast<float>(std::sqrt((high - low) / (band_high - band_low)));
  for (const ControlTrack& track : tracks) {
    if (has_noise(track)) add_noise(track, track.placed->voice->bands[band], share);
  }
}

void Subband::add_noise(const ControlTrack& track, const Component& band, float share) {
  const std::int64_t start = scrambled(track.placed->seed) >> 16;
  const Planes<const float> noise = noise_.samples();
  const std::int64_t last = noise_.size() - 1;
  GrainList list(track, layout_.grid, grains_);
  // The whole band decides what is heard, so that none of its subbands ends before the others.
  track.for_each_grain(band, [&](std::int64_t i, float amplitude) {
    const std::int64_t at = (start + i) * grain_hop & last;
    list.add(i, share * amplitude).noise = {noise.real + at, noise.imag + at};
  });
  add_grains(kernels_.add_noise_grains, list.grains());
}

void Subband::add_grains(decltype(Kernels::add_partial_grains) add, std::span<const Grain> grains) {
  if (grains.empty()) return;
  if (std::exchange(is_empty_, false)) {
    for (const PlaneBuffer<float>& plane : planes_) plane.clear(layout_.grid.size + grain_size);
  }
  const std::array planes{planes_.front().planes(), planes_.back().planes()};
  add(grains.data(), std::ssize(grains), planes.data(), layout_.channels);
}

void Subband::transform(const PlaneBuffer<float>& plane) const {
  const std::int64_t size = layout_.grid.size;
  const auto [real, imag] = plane.planes();
  for (int i = 0; i < grain_size; ++i) {  // The last grain comes round to the start.
    real[i] += real[size + i];
    imag[i] += imag[size + i];
  }
  fft_.forward(plane.planes(), work_.data(), static_cast<int>(size / 2));

  const double faded = faded_share * static_cast<double>(size - layout_.spacing) / 2;
  for (std::int64_t i = 0; i < static_cast<std::int64_t>(faded); ++i) {
    const double x = static_cast<double>(i) / faded;
    const auto weight = static_cast<float>(x * x * (3 - 2 * x));
    for (float* part : {real + i, imag + i, real + size - 1 - i, imag + size - 1 - i})
      *part *= weight;
  }
  // A cosine below 0 Hz is one above it, with the opposite phase.
  for (std::int64_t zero = -first_bin(), bin = 1; bin <= zero && zero + bin < size; ++bin) {
    real[zero + bin] += real[zero - bin];
    imag[zero + bin] -= imag[zero - bin];
  }
}

}  // namespace beatsynth
