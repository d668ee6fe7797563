// Asks a device which rate and how many channels it takes.
#include <algorithm>
#include <array>
#include <optional>

#include "audio/play/sound_device.hpp"
#include "beatsynth/error.hpp"

namespace beatsynth {
namespace {

constexpr std::array usual_rates_hz{8000,    11'025,  12'000,  16'000, 22'050, 24'000,
                                    32'000,  44'100,  48'000,  64'000, 88'200, 96'000,
                                    176'400, 192'000, 352'800, 384'000};
// Some studio interfaces take only all of their channels at once.
constexpr int most_device_channels = 64;

// The sound's own rate needs no conversion, and a higher one loses nothing.
std::vector<int> rates_by_preference(int own_hz) {
  std::vector<int> rates_hz{own_hz};
  const auto [lower_end, higher] =
      std::equal_range(usual_rates_hz.begin(), usual_rates_hz.end(), own_hz);
  rates_hz.insert(rates_hz.end(), higher, usual_rates_hz.end());
  rates_hz.insert(rates_hz.end(), std::reverse_iterator(lower_end), usual_rates_hz.rend());
  return rates_hz;
}

// A driver with the tolerance t claims the rate r if the device has one between r(1 - t) and
// r(1 + t). The highest rate that it claims nearby therefore gives the device's rate away.
std::optional<int> true_rate_hz(SoundDevice& device, const DeviceFormat& offer) {
  const int percent = device.quirks().rate_tolerance_percent;
  if (percent == 0) return offer.rate_hz;
  const auto claims = [&](int rate_hz) {
    const std::vector<DeviceFormat> offers = device.offers({&rate_hz, 1}, offer.channels);
    return !offers.empty() && offers.front().rate_hz == rate_hz;
  };

  // Claims that go on past this come from a whole range of rates, which may start above the offer.
  const int beyond_hz = offer.rate_hz * (100 + percent) / (100 - percent);
  int highest_hz = offer.rate_hz;
  for (int step_hz = offer.rate_hz / 100; step_hz > 0; step_hz /= 2) {
    while (highest_hz <= beyond_hz && claims(highest_hz + step_hz)) highest_hz += step_hz;
  }
  if (highest_hz <= beyond_hz) return highest_hz * (100 - percent) / 100 + 1;
  if (claims(offer.rate_hz * 100 / (100 + percent) + 1)) return offer.rate_hz;
  return std::nullopt;
}

}  // namespace

DeviceFormat start_in_best_format(SoundDevice& device, int rate_hz) {
  const std::vector<int> rates_hz = rates_by_preference(rate_hz);
  std::vector<int> channel_counts{2, 1};
  for (int channels = 3; channels <= most_device_channels; ++channels)
    channel_counts.push_back(channels);

  for (const int channels : channel_counts) {
    for (DeviceFormat format : device.offers(rates_hz, channels)) {
      const std::optional<int> true_hz = true_rate_hz(device, format);
      if (!true_hz) continue;
      format.rate_hz = *true_hz;
      // PulseAudio's driver claims any rate, but its server has a highest one.
      if (device.start(format)) return format;
    }
  }
  throw Error("cannot play: the sound device starts at no usual rate and sample format",
              {Remedy::write_a_file});
}

}  // namespace beatsynth
