// The loudspeaker through mpg123's libout123, which has a driver for each sound system. It is
// loaded only here, so other jobs neither wait for it nor need it.

// This selects libout123's original functions, which every version has.
#define MPG123_ENUM_API
#include <out123.h>

#include <algorithm>
#include <cstdlib>

#include "base/format.hpp"
#include "beatsynth/error.hpp"
#include "beatsynth/player.hpp"
#include "formats/text/words.hpp"
#include "os/loaded_library.hpp"
#include "os/terminal.hpp"

namespace beatsynth {
namespace {

// libout123's default list also has drivers that use the network, or that discard the sound.
constexpr const char* device_drivers = "pulse,alsa,coreaudio,sndio,jack,oss,sun";
// Enough for a machine that is busy with the next render, and short enough to hear an edit soon.
constexpr int buffer_ms = 300;
constexpr const char* package_remedy = "install the package mpg123";

struct Out123 {
  LoadedLibrary library{"out123", 0, "", "play", package_remedy};
  BEATSYNTH_LOADED(out123_new);
  BEATSYNTH_LOADED(out123_del);
  BEATSYNTH_LOADED(out123_param);
  BEATSYNTH_LOADED(out123_drivers);
  BEATSYNTH_LOADED(out123_stringlists_free);
  BEATSYNTH_LOADED(out123_open);
  BEATSYNTH_LOADED(out123_start);
  BEATSYNTH_LOADED(out123_play);
  BEATSYNTH_LOADED(out123_drain);
};

class Loudspeaker final : public Speaker {
 public:
  Loudspeaker() {
    if (!handle_) throw std::bad_alloc();
    out_.out123_param(handle_.get(), OUT123_FLAGS, OUT123_QUIET | OUT123_KEEP_PLAYING, 0, nullptr);
    out_.out123_param(handle_.get(), OUT123_NAME, 0, 0, "beatsynth");
    out_.out123_param(handle_.get(), OUT123_DEVICEBUFFER, 0, buffer_ms / 1000.0, nullptr);
    // The driver for PulseAudio and PipeWire ignores that, and would buffer two seconds.
    ::setenv("PULSE_LATENCY_MSEC", std::to_string(buffer_ms).c_str(), 0);

    const QuietErrors quiet;
    if (out_.out123_open(handle_.get(), device_drivers, nullptr) == OUT123_OK) return;
    if (!has_drivers())
      throw Error(formatted("cannot play: libout123 has no drivers; {}", package_remedy));
    throw Error("cannot play: found no sound device", {Remedy::write_a_file});
  }

  void start(int rate_hz) override {
    const QuietErrors quiet;
    if (out_.out123_start(handle_.get(), rate_hz, 2, MPG123_ENC_SIGNED_16) == OUT123_OK) return;
    throw Error(formatted("cannot play: the sound device does not start at {} Hz", rate_hz),
                {rate_hz == 48'000 ? Remedy::none : Remedy::use_48_khz});
  }

  void write(std::span<const std::int16_t> samples) override {
    // libout123 changes the samples only when it is muted, which it never is here.
    auto* const bytes = const_cast<std::int16_t*>(samples.data());
    if (out_.out123_play(handle_.get(), bytes, samples.size_bytes()) < samples.size_bytes())
      throw Error("cannot play: the sound device has gone");
  }

  void finish() override { out_.out123_drain(handle_.get()); }

  [[nodiscard]] double delay_s() const override { return buffer_ms / 1000.0; }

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

std::unique_ptr<Speaker> open_loudspeaker() { return std::make_unique<Loudspeaker>(); }

}  // namespace beatsynth
