#include "synth/instrument/subband.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "table/rows.hpp"

namespace beatsynth {
namespace {

constexpr std::int64_t max_noise_samples = 1 << 14;
// Of the room that a subband leaves its outermost clusters, this share fades out.
constexpr double faded_share = 0.25;
// Wider than the rounding of a grain's step, which decides on its subband.
constexpr double step_slack = 1 + 1e-6;
constexpr std::int64_t copied_bins = 2048;

// A hash of the number, whose high bits look random.
std::uint32_t scrambled(std::uint32_t number) {
  number = (number + 1) * 0x9E3779B1U;
  return (number ^ (number >> 15)) * 0x85EBCA6BU;
}

}  // namespace

Subband::Subband(const SubbandLayout& layout, std::span<const ControlTrack> tracks, const Fft& fft,
                 SynthesisCache* cache, const Kernels& kernels)
    : layout_(layout),
      tracks_(tracks),
      fft_(fft),
      kernels_(kernels),
      noise_maker_(static_cast<int>(std::min(4 * layout.grid.size, max_noise_samples)), cache,
                   kernels) {
  for (int channel = 0; channel < layout.channels; ++channel)
    cells_.emplace_back(2 * (layout.grid.size + block_samples));
}

bool Subband::sum(std::int64_t number) {
  const auto size = static_cast<double>(layout_.grid.size);
  const double width = static_cast<double>(layout_.spacing) / size;
  carrier_ = number * layout_.spacing;
  low_ = (static_cast<double>(number) - 0.5) * width;
  high_ = (static_cast<double>(number) + 0.5) * width;
  low_hz_ = low_ * layout_.grid.rate_hz() / step_slack;
  high_hz_ = high_ * layout_.grid.rate_hz() * step_slack;
  const SubbandGrids grids{.cells = {cells_.front().data(), cells_.back().data()},
                           .channels = layout_.channels,
                           .size = layout_.grid.size,
                           .carrier_step = static_cast<double>(carrier_) / size,
                           .low = static_cast<float>(low_),
                           .high = static_cast<float>(high_)};
  find_noise_bands();

  cleared_samples_ = 0;
  bool sounds = false;
  for (std::size_t i = 0; i < tracks_.size(); ++i) {
    __builtin_prefetch(&tracks_[std::min(i + 4, tracks_.size() - 1)].placed->voice);
    __builtin_prefetch(&tracks_[std::min(i + 4, tracks_.size() - 1)].placed->seed);
    sounds |= add(i, grids);
  }
  if (!sounds) return false;

  clear_up_to(layout_.grid.size + block_samples);
  for (const Buffer<float>& cells : cells_) {
    for (int i = 0; i < 2 * block_samples; ++i)  // The last block comes round to the start.
      cells[i] += cells[2 * layout_.grid.size + i];
    kernels_.transform_cells(fft_.view(), cells.data());
  }
  return true;
}

void Subband::find_noise_bands() {
  noise_bands_.clear();
  for (int band = 0; band < noise_bands; ++band) {
    const double band_low = band_edge_hz(band) / layout_.grid.rate_hz();
    const double band_high = band_edge_hz(band + 1) / layout_.grid.rate_hz();
    const double low = std::max(low_, band_low);
    const double high = std::min(high_, band_high);
    if (low >= high) continue;
    noise_bands_.push_back(
        {band, low, high, static_cast<float>(std::sqrt((high - low) / (band_high - band_low)))});
  }
}

bool Subband::add(std::size_t number, const SubbandGrids& grids) {
  const ControlTrack& track = tracks_[number];
  NoteGrains note{};
  list_partials(track, lowest_partials_[number], note);
  list_noises(track, note);
  if (note.hops == 0) return false;

  note.blocks = track.blocks.data();
  note.level_units = track.level_units;
  note.next = tracks_[std::min(number + 1, tracks_.size() - 1)].blocks.data();
  note.pitches = track.pitches.empty() ? nullptr : track.pitches.data();
  note.first_turns = track.first_turns;
  note.step = track.step;
  note.first_hop = track.first_hop;
  note.gains_move = !track.moving_gains[0].empty();
  for (std::size_t side = 0; side < 2; ++side)
    note.gains[side] = note.gains_move ? track.moving_gains[side].data() : &track.gains[side];
  const std::int64_t first_sample = track.first_hop * grain_hop & (layout_.grid.size - 1);
  clear_up_to(first_sample + note.hops * grain_hop + block_samples);
  return kernels_.add_grains(note, grids);
}

void Subband::list_partials(const ControlTrack& track, std::uint32_t& lowest_partial,
                            NoteGrains& note) {
  const PlacedNote& placed = *track.placed;
  const std::vector<Component>& partials = placed.voice->partials;
  if (partials_.size() < partials.size()) partials_.resize(partials.size());
  note.partials = partials_.data();

  while (lowest_partial < partials.size() &&
         partials[lowest_partial].ratio * placed.highest_hz < low_hz_)
    ++lowest_partial;
  for (auto partial = partials.begin() + lowest_partial;
       partial != partials.end() && partial->ratio * placed.lowest_hz <= high_hz_; ++partial) {
    PartialGrains& grains = partials_[note.partial_count];
    grains.shares = track.shares_of(*partial);
    if (grains.shares.hops == 0) continue;

    const auto index = static_cast<std::uint32_t>(partial - partials.begin());
    grains.goes_on = false;
    // A sine starts without a click, and mixed signs keep the partials from making a pulse.
    grains.start_turns = (scrambled(index) >> 31) != 0 ? 0.25F : -0.25F;
    grains.ratio = partial->ratio;
    grains.flutter =
        flutter_of(track, *partial, layout_.grid, scrambled(scrambled(placed.seed) + index));
    note.hops = std::max<std::ptrdiff_t>(note.hops, grains.shares.hops);
    ++note.partial_count;
  }
}

// The whole band decides what is heard, so that none of its subbands ends before the others.
void Subband::list_noises(const ControlTrack& track, NoteGrains& note) {
  const PlacedNote& placed = *track.placed;
  note.noises = noises_.data();
  if (placed.is_blurred) return;
  for (NoiseBand& band : noise_bands_) {
    NoiseGrains& grains = noises_[note.noise_count];
    grains.shares = track.shares_of(placed.voice->bands[band.number]);
    if (grains.shares.hops == 0) continue;

    std::ranges::fill(grains.amplitudes, 0);
    grains.scale = band.scale;
    grains.samples = samples_of(band);
    grains.size = noise_maker_.size();
    grains.start = std::ptrdiff_t{scrambled(placed.seed) >> 16} - track.first_grain;
    note.hops = std::max<std::ptrdiff_t>(note.hops, grains.shares.hops);
    ++note.noise_count;
  }
}

Planes<const float> Subband::samples_of(NoiseBand& band) {
  const double middle = (low_ + high_) / 2;
  if (!band.noise)
    band.noise = noise_maker_.make(band.low - middle, band.high - middle,
                                   carrier_ * noise_bands + band.number);
  return band.noise->view();
}

// The notes come in order of time, so the grids are cleared just before they are needed.
void Subband::clear_up_to(std::int64_t end) {
  end = std::min((end + block_samples - 1) / block_samples * block_samples,
                 layout_.grid.size + block_samples);
  if (end <= cleared_samples_) return;
  for (const Buffer<float>& cells : cells_)
    std::fill_n(cells.data() + 2 * cleared_samples_, 2 * (end - cleared_samples_), 0);
  cleared_samples_ = end;
}

void Subband::add_to(int grid, std::int64_t first, std::int64_t count, float scale,
                     std::complex<float>* sums) const {
  const double faded_bins =
      faded_share * static_cast<double>(layout_.grid.size - layout_.spacing) / 2;
  kernels_.add_spectrum(fft_.view().cells, cells_[grid].data(),
                        {first - first_bin(), count, scale, static_cast<float>(1 / faded_bins)},
                        reinterpret_cast<float*>(sums));
}

void Subband::add_phasors(int grid, BinRun run, double gain, Phasors& sums) const {
  const auto scale = static_cast<float>(gain / static_cast<double>(layout_.grid.size));
  const std::int64_t count = run.end_bin - run.first_bin;
  const std::int64_t mirrored_end = std::min(run.end_bin, 1 - first_bin());
  if (sums.is_single() && mirrored_end <= run.first_bin)
    return add_to(grid, run.first_bin, count, scale, sums.singles() + run.first_row);

  std::array<std::complex<float>, copied_bins> terms;
  std::array<std::complex<float>, copied_bins> mirrored;
  for (std::int64_t done = 0; done < count; done += copied_bins) {
    const std::int64_t first = run.first_bin + done;
    const std::int64_t bins = std::min(copied_bins, count - done);
    std::fill_n(terms.begin(), bins, 0);
    add_to(grid, first, bins, scale, terms.data());

    // A cosine below 0 Hz is one above it, with the opposite phase.
    if (const std::int64_t below = std::min(bins, mirrored_end - first); below > 0) {
      std::fill_n(mirrored.begin(), below, 0);
      add_to(grid, 1 - first - below, below, scale, mirrored.data());
      for (std::int64_t i = 0; i < below; ++i) terms[i] += std::conj(mirrored[below - 1 - i]);
    }
    with_array(sums, [&](auto* phasors) {
      for (std::int64_t i = 0; i < bins; ++i) phasors[run.first_row + done + i] += terms[i];
    });
  }
}

}  // namespace beatsynth
