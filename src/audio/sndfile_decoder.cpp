// Every format of libsndfile.
#include <sndfile.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include "audio/decoder.hpp"
#include "audio/headers.hpp"
#include "core/descriptor.hpp"

namespace beatsynth {
namespace {

// libsndfile shortens a cut-off WAV or AIFF in silence, but for a remark in its log.
bool log_shows_a_cut(SNDFILE* file) {
  std::array<char, 4096> text{};
  sf_command(file, SFC_GET_LOG_INFO, text.data(), text.size() - 1);
  const std::string_view log = text.data();
  const std::size_t at = std::min(log.find("data : "), log.find("SSND : "));
  if (at == std::string_view::npos) return false;
  char* rest = nullptr;
  const long long stated = std::strtoll(&text[at + 7], &rest, 10);
  return std::string_view(rest).starts_with(" (should be") && !is_placeholder_size(stated);
}

class SndfileDecoder final : public Decoder {
 public:
  // libsndfile gets a copy of the descriptor, since it closes that when it fails.
  SndfileDecoder(const std::string& name, int descriptor)
      : file_(sf_open_fd(duplicate(descriptor).release(), SFM_READ, &info_, SF_TRUE), sf_close) {
    if (!file_) refuse_recording(name, sf_strerror(nullptr));
  }

  [[nodiscard]] Facts facts() const override {
    return {info_.samplerate, info_.channels, info_.frames};
  }

  std::int64_t read(std::span<float> samples) override {
    const sf_count_t frames = std::max<sf_count_t>(
        0, sf_readf_float(file_.get(), samples.data(), std::ssize(samples) / info_.channels));
    frames_read_ += frames;
    return frames;
  }

  [[nodiscard]] bool ended_early() const override {
    const bool length_is_exact =
        (info_.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_FLAC && info_.frames < SF_COUNT_MAX;
    return sf_error(file_.get()) != 0 || (length_is_exact && frames_read_ < info_.frames) ||
           log_shows_a_cut(file_.get());
  }

 private:
  SF_INFO info_{};
  std::unique_ptr<SNDFILE, int (*)(SNDFILE*)> file_;
  std::int64_t frames_read_ = 0;
};

}  // namespace

std::unique_ptr<Decoder> open_with_sndfile(const std::string& name, int descriptor) {
  return std::make_unique<SndfileDecoder>(name, descriptor);
}

}  // namespace beatsynth
