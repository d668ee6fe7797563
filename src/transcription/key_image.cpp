// What the network sees of a recording: levels over time and keys.
#include "transcription/network.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "dsp/spectrometer.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

struct Resolution {
  int size;
  int window;
};

// The windows range from one that resolves half steps in the bass to one that times an attack.
constexpr std::array<Resolution, 3> resolutions{{{4096, 4096}, {2048, 1536}, {1024, 640}}};
constexpr int thirds = 3;
// The loud partials are the strongest of a frame that is louder than this share of the frames, and
// at most 20 dB below the strongest of all. So neither a click nor a long pause sets the scale.
constexpr double loud_rank = 0.9;
constexpr float least_loud_share = 0.1F;

// A third of a half step takes the spectrum at its middle, or the largest bin inside it.
struct Third {
  int below;
  float share_above;
  int first;
  int end;

  [[nodiscard]] float amplitude(const std::vector<float>& spectrum) const {
    float largest = spectrum[below] + share_above * (spectrum[below + 1] - spectrum[below]);
    for (int bin = first; bin < end; ++bin) largest = std::max(largest, spectrum[bin]);
    return largest;
  }
};

std::vector<Third> thirds_of(double bin_hz, double tuning) {
  std::vector<Third> all(std::size_t{KeyImage::keys} * thirds);
  for (int index = 0; index < std::ssize(all); ++index) {
    const auto bin = [&](double offset) {
      return key_to_hz(KeyImage::lowest_key + tuning + (index - 1 + offset) / thirds) / bin_hz;
    };
    const double below = std::floor(bin(0));
    all[index] = {static_cast<int>(below), static_cast<float>(bin(0) - below),
                  static_cast<int>(std::ceil(bin(-0.5))), static_cast<int>(std::ceil(bin(0.5)))};
  }
  return all;
}

float loud_amplitude(std::span<const float> amplitudes) {
  std::vector<float> strongest;
  for (; !amplitudes.empty(); amplitudes = amplitudes.subspan(KeyImage::levels_per_frame))
    strongest.push_back(std::ranges::max(amplitudes.first(KeyImage::levels_per_frame)));
  std::ranges::sort(strongest);
  const auto rank = static_cast<std::size_t>(loud_rank * static_cast<double>(strongest.size()));
  return std::max(strongest[rank], least_loud_share * strongest.back());
}

}  // namespace

KeyImage::KeyImage(Passage samples, double tuning)
    : levels((samples.size() / frame_samples + 1) * levels_per_frame) {
  std::vector<float> amplitudes(levels.size());
  for (std::size_t resolution = 0; resolution < resolutions.size(); ++resolution) {
    const auto [size, window] = resolutions[resolution];
    Spectrometer meter(size, passage_rate_hz);
    const std::vector<Third> rows = thirds_of(meter.bin_hz(), tuning);
    for (int frame = 0; frame < frames(); ++frame) {
      const auto spectrum = meter.amplitudes(samples, frame * frame_samples - window / 2, window);
      float* cells = &amplitudes[frame * std::size_t{levels_per_frame} + resolution * thirds];
      for (std::size_t row = 0; row < rows.size(); ++row)
        cells[row / thirds * levels_per_key + row % thirds] = rows[row].amplitude(spectrum);
    }
  }

  const float loud = loud_amplitude(amplitudes);
  if (loud <= 0) return;
  std::ranges::transform(amplitudes, levels.begin(), [&](float amplitude) {
    constexpr float levels_per_neper = 40 * std::numbers::log10e_v<float>;
    const float level = loud_level + 0.5F + levels_per_neper * std::log(amplitude / loud);
    return static_cast<std::uint8_t>(std::clamp(level, 0.0F, 255.0F));
  });
}

}  // namespace beatsynth
