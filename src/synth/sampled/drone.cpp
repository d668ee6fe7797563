#include "synth/sampled/drone.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "dsp/fft.hpp"
#include "dsp/phase.hpp"
#include "dsp/spectral.hpp"
#include "table/rows.hpp"

namespace beatsynth {
namespace {

constexpr double held_drone_s = 3;
constexpr double longest_sustain_s = 1;
constexpr std::size_t fewest_sustain_frames = 64;
constexpr double blackman_mean_square = 0.3046;

using Spectrum = std::vector<std::complex<float>>;

// The frames around the centre of the take's energy, which for a plucked note lies early.
Take sustain_of(Take take, double rate_hz) {
  const auto held = std::min(take.front().size(), static_cast<std::size_t>(held_drone_s * rate_hz));
  double energy = 0;
  double moment = 0;
  for (const std::span<const float> channel : take) {
    for (std::size_t i = 0; i < std::min(held, channel.size()); ++i) {
      const double power = double{channel[i]} * channel[i];
      energy += power;
      moment += power * static_cast<double>(i);
    }
  }

  const double centre = energy > 0 ? moment / energy : 0;
  const double reach =
      std::min({centre, static_cast<double>(held) - centre, longest_sustain_s * rate_hz / 2});
  for (std::span<const float>& channel : take) {
    if (!channel.empty())
      channel = channel.subspan(static_cast<std::size_t>(centre - reach),
                                static_cast<std::size_t>(2 * reach));
  }
  return take;
}

// Under a Blackman window, whose middle is the time 0. Its side lobes become cosines too.
Spectrum centred_spectrum(std::span<const float> sound, std::size_t size) {
  const Buffer<float> signal(size);
  std::fill_n(signal.data(), size, 0.0F);
  for (std::size_t i = 0; i < sound.size(); ++i) {
    const double turns = static_cast<double>(i) / static_cast<double>(sound.size());
    signal[(i + size - sound.size() / 2) % size] =
        sound[i] * static_cast<float>(blackman(-unit_phasor(turns).real()));
  }
  const Buffer<std::complex<float>> bins(size / 2 + 1);
  RealFft(static_cast<int>(size)).forward(signal.data(), bins.data());
  return {bins.data(), bins.data() + bins.size()};
}

/// The bins from one dip of a spectrum up to the next.
struct Lobe {
  std::size_t first = 0;
  std::size_t top = 0;
  std::size_t end = 0;
};

Lobe lobe_from(std::span<const double> powers, std::size_t first) {
  std::size_t top = first;
  while (top + 1 < powers.size() && powers[top + 1] >= powers[top]) ++top;
  std::size_t end = top + 1;
  while (end < powers.size() && powers[end] < powers[end - 1]) ++end;
  return {first, top, end};
}

double mean_bin_of(std::span<const double> powers, const Lobe& lobe) {
  double power = 0;
  double moment = 0;
  for (std::size_t bin = lobe.first; bin < lobe.end; ++bin) {
    power += powers[bin];
    moment += powers[bin] * static_cast<double>(bin);
  }
  return power > 0 ? moment / power : 0;
}

}  // namespace

SampledNotes take_drones(SampledNotes& all) {
  SampledNotes drones{all.font, all.frames, all.rate_hz, all.time_scale};
  std::erase_if(all.notes, [&](SampledNote note) {
    if (!note.played->is_tied_over_seam) return false;
    note.busy_s = held_drone_s;
    note.release_block = note.cut_block =
        std::llround(held_drone_s * all.rate_hz / sampler_block_frames);
    note.choke_block = SampledNote::never;
    drones.notes.push_back(note);
    return true;
  });
  return drones;
}

Table drone_rows(const PlayedTake& played, double rate_hz, Timing timing, double scale) {
  const Take sustain = sustain_of(played.take, rate_hz);
  const std::size_t frames = sustain.front().size();
  Table table(timing, sustain.back().empty() ? 1 : 2);
  if (frames < fewest_sustain_frames) return table;

  const std::size_t size = std::bit_ceil(2 * frames);
  std::vector<Spectrum> spectra;
  std::vector<double> powers(size / 2 + 1);
  for (std::size_t channel = 0; channel < table.channels.size(); ++channel) {
    spectra.push_back(centred_spectrum(sustain.at(channel), size));
    for (std::size_t bin = 0; bin < powers.size(); ++bin)
      powers[bin] += std::norm(std::complex<double>(spectra.back()[bin]));
  }

  // By Parseval's theorem, this turns the power of a sine's lobe into its squared amplitude.
  const double per_power = 4 / (blackman_mean_square * static_cast<double>(size * frames));
  const double cycles_per_bin = rate_hz * timing.seconds() / static_cast<double>(size);
  for (Lobe lobe; lobe.end < powers.size();) {
    lobe = lobe_from(powers, lobe.end);
    const std::size_t row = table.size();
    table.resize(row + 1);
    table.cycles.list()[row] = std::round(mean_bin_of(powers, lobe) * cycles_per_bin);
    for (std::size_t channel = 0; channel < spectra.size(); ++channel) {
      double power = 0;
      for (std::size_t bin = lobe.first; bin < lobe.end; ++bin)
        power += std::norm(std::complex<double>(spectra[channel][bin]));
      table.channels[channel].set(row, std::polar<double>(scale * std::sqrt(per_power * power),
                                                          std::arg(spectra[channel][lobe.top])));
    }
  }
  drop_out_of_range(table);
  sort_and_merge(table);
  return table;
}

}  // namespace beatsynth
