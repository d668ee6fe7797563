// Brings a player's sound to the rate and format of a device. It converts the whole stream, after
// the laps and crossfades have been joined, so that a loop may last a fraction of the device's
// frames.
#include <algorithm>
#include <utility>

#include "audio/play/sound_device.hpp"
#include "audio/read/rate_converter.hpp"

namespace beatsynth {
namespace {

constexpr std::size_t converted_block_frames = 4096;

class Loudspeaker final : public Speaker {
 public:
  explicit Loudspeaker(DeviceOpener open) : open_(std::move(open)), device_(open_()) {}

  void start(int rate_hz) override {
    if (std::exchange(is_used_, true)) {
      device_.reset();  // Some devices can be open only once.
      device_ = open_();
    }
    format_ = start_in_best_format(*device_, rate_hz);
    converter_.reset();
    if (format_.rate_hz != rate_hz) converter_ = make_rate_converter(rate_hz, format_.rate_hz, 2);
  }

  void write(std::span<const std::int16_t> samples) override {
    samples_.resize(samples.size());
    std::ranges::transform(samples, samples_.begin(), [](std::int16_t sample) {
      return static_cast<float>(sample) * 0x1p-15f;
    });
    if (!converter_) return send(samples_);
    for (std::span<const float> rest = samples_; !rest.empty();)
      rest = rest.subspan(2 * convert_and_send(rest).used);
  }

  void finish() override {
    while (converter_ && convert_and_send({}).made > 0) {
    }
    if (device_->quirks().drops_the_end) {
      const std::size_t buffer_frames = format_.rate_hz * device_buffer_ms / 1000 + 1;
      send(std::vector<float>(2 * buffer_frames));
    }
    device_->drain();
  }

  [[nodiscard]] double delay_s() const override { return device_buffer_ms / 1000.0; }

 private:
  ConvertedFrames convert_and_send(std::span<const float> stereo) {
    const ConvertedFrames frames = convert_rate(converter_, 2, stereo, converted_);
    send(std::span(converted_).first(2 * frames.made));
    return frames;
  }

  void send(std::span<const float> stereo) {
    encode_frames(stereo, format_, bytes_);
    device_->write(bytes_);
  }

  DeviceOpener open_;
  std::unique_ptr<SoundDevice> device_;
  bool is_used_ = false;
  DeviceFormat format_;
  /// Empty while the device has the sound's rate.
  RateConverter converter_{nullptr, nullptr};
  std::vector<float> samples_;
  std::vector<float> converted_ = std::vector<float>(2 * converted_block_frames);
  std::vector<std::byte> bytes_;
};

}  // namespace

std::unique_ptr<Speaker> make_loudspeaker(DeviceOpener open) {
  return std::make_unique<Loudspeaker>(std::move(open));
}

std::unique_ptr<Speaker> open_loudspeaker() { return make_loudspeaker(open_default_device); }

}  // namespace beatsynth
