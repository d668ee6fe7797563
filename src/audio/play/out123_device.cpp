// A sound device through mpg123's libout123, which has a driver for each sound system. It is
// loaded only here, so other jobs neither wait for it nor need it.

// This selects libout123's original functions, which every version has.
#define MPG123_ENUM_API
#include <out123.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include "audio/play/sound_device.hpp"
#include "base/format.hpp"
#include "beatsynth/error.hpp"
#include "formats/text/words.hpp"
#include "os/loaded_library.hpp"
#include "os/terminal.hpp"

namespace beatsynth {
namespace {

// libout123's default list also has drivers that use the network, or that discard the sound.
constexpr const char* device_drivers = "pulse,alsa,coreaudio,sndio,jack,oss,sun";
constexpr const char* device_has_gone = "cannot play: the sound device has gone";
constexpr const char* package_remedy = "install the package mpg123";

// libmpg123 has a function of the same name.
using Out123Format = struct mpg123_fmt;

struct Out123Encoding {
  int code;
  SampleEncoding encoding;
};

// The best come first. The player's samples have 16 bits.
constexpr auto known_encodings = [] {
  using Kind = SampleEncoding::Kind;
  return std::to_array<Out123Encoding>({{MPG123_ENC_SIGNED_16, {Kind::signed_integer, 2}},
                                        {MPG123_ENC_FLOAT_32, {Kind::floating, 4}},
                                        {MPG123_ENC_SIGNED_32, {Kind::signed_integer, 4}},
                                        {MPG123_ENC_SIGNED_24, {Kind::signed_integer, 3}},
                                        {MPG123_ENC_FLOAT_64, {Kind::floating, 8}},
                                        {MPG123_ENC_UNSIGNED_16, {Kind::unsigned_integer, 2}},
                                        {MPG123_ENC_UNSIGNED_32, {Kind::unsigned_integer, 4}},
                                        {MPG123_ENC_UNSIGNED_24, {Kind::unsigned_integer, 3}},
                                        {MPG123_ENC_SIGNED_8, {Kind::signed_integer, 1}},
                                        {MPG123_ENC_UNSIGNED_8, {Kind::unsigned_integer, 1}}});
}();

struct Out123 {
  LoadedLibrary library{"out123", 0, BEATSYNTH_OUT123_FOLDER, "play", package_remedy};
  BEATSYNTH_LOADED(out123_new);
  BEATSYNTH_LOADED(out123_del);
  BEATSYNTH_LOADED(out123_param);
  BEATSYNTH_LOADED(out123_drivers);
  BEATSYNTH_LOADED(out123_stringlists_free);
  BEATSYNTH_LOADED(out123_open);
  BEATSYNTH_LOADED(out123_driver_info);
  BEATSYNTH_LOADED(out123_formats);
  BEATSYNTH_LOADED(out123_start);
  BEATSYNTH_LOADED(out123_play);
  BEATSYNTH_LOADED(out123_drain);
  BEATSYNTH_LOADED(out123_stop);
};

class Out123Device final : public SoundDevice {
 public:
  Out123Device() {
    if (!handle_) throw std::bad_alloc();
    out_.out123_param(handle_.get(), OUT123_FLAGS, OUT123_QUIET | OUT123_KEEP_PLAYING, 0, nullptr);
    out_.out123_param(handle_.get(), OUT123_NAME, 0, 0, "beatsynth");
    out_.out123_param(handle_.get(), OUT123_DEVICEBUFFER, 0, device_buffer_ms / 1000.0, nullptr);
    // The driver for PulseAudio and PipeWire ignores that, and would buffer two seconds.
    ::setenv("PULSE_LATENCY_MSEC", std::to_string(device_buffer_ms).c_str(), 0);

    const QuietErrors quiet;
    if (out_.out123_open(handle_.get(), device_drivers, nullptr) == OUT123_OK) return;
    if (!has_drivers())
      throw Error(formatted("cannot play: libout123 has no drivers; {}", package_remedy));
    throw Error("cannot play: found no sound device", {Remedy::write_a_file});
  }

  // JACK's driver rounds its buffer up, and takes it for drained while that excess is still full.
  // Core Audio's does not start before that rounded buffer is half full.
  [[nodiscard]] DriverQuirks quirks() const override {
    char* name = nullptr;
    out_.out123_driver_info(handle_.get(), &name, nullptr);
    const std::string_view driver = name == nullptr ? "" : name;
    return {.rate_tolerance_percent = driver == "alsa" || driver == "oss" ? 3 : 0,
            .drops_the_end = driver == "jack" || driver == "coreaudio"};
  }

  // out123_encodings would not tell JACK's rate, and would open Core Audio with samples of no size.
  std::vector<DeviceFormat> offers(std::span<const int> rates_hz, int channels) override {
    const std::vector<long> rates(rates_hz.begin(), rates_hz.end());
    const QuietErrors quiet;
    Out123Format* list = nullptr;
    const int count = out_.out123_formats(
        handle_.get(), rates.data(), static_cast<int>(rates.size()), channels, channels, &list);
    const std::unique_ptr<Out123Format, void (*)(void*)> owner(list, std::free);
    if (count <= 0) throw Error(device_has_gone);

    // The list starts with the device's own format, or with -1 for each of its figures.
    std::rotate(list, list + 1, list + count);
    std::vector<DeviceFormat> formats;
    for (const Out123Format& claim : std::span(list, count)) {
      if (claim.encoding <= 0 || claim.channels != channels) continue;
      // A code has several bits, which it shares with others.
      const auto best = std::ranges::find_if(known_encodings, [&](const Out123Encoding& known) {
        return (claim.encoding & known.code) == known.code;
      });
      if (best != known_encodings.end())
        formats.push_back({static_cast<int>(claim.rate), channels, best->encoding});
    }
    return formats;
  }

  bool start(const DeviceFormat& format) override {
    const int code =
        std::ranges::find(known_encodings, format.encoding, &Out123Encoding::encoding)->code;
    const QuietErrors quiet;
    int status = OUT123_ERR;
    // The driver's own threads inherit this one's blocked signals, and so never run a handler.
    start_background_thread([&] {
      status = out_.out123_start(handle_.get(), format.rate_hz, format.channels, code);
    }).join();
    return status == OUT123_OK;
  }

  void write(std::span<const std::byte> bytes) override {
    // libout123 changes the samples only when it is muted, which it never is here.
    auto* const data = const_cast<std::byte*>(bytes.data());
    if (out_.out123_play(handle_.get(), data, bytes.size()) < bytes.size())
      throw Error(device_has_gone);
  }

  void drain() override {
    out_.out123_drain(handle_.get());
    // That leaves the device paused, and closing a paused one would start it once more.
    out_.out123_stop(handle_.get());
  }

 private:
  [[nodiscard]] bool has_drivers() const {
    char** names = nullptr;
    char** descriptions = nullptr;
    const int count = out_.out123_drivers(handle_.get(), &names, &descriptions);
    if (count <= 0) return false;
    const bool has_one =
        std::ranges::any_of(split(device_drivers, ','), [&](std::string_view driver) {
          return std::find(names, names + count, driver) != names + count;
        });
    out_.out123_stringlists_free(names, descriptions, count);
    return has_one;
  }

  Out123 out_;
  std::unique_ptr<out123_handle, decltype(&out123_del)> handle_{out_.out123_new(), out_.out123_del};
};

}  // namespace

std::unique_ptr<SoundDevice> open_default_device() { return std::make_unique<Out123Device>(); }

}  // namespace beatsynth
