// Every format of libsndfile.
#include <sndfile.h>

#include <algorithm>
#include <array>

#include "audio/read/decoder.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

StreamReader& reader_at(void* address) { return *static_cast<StreamReader*>(address); }

SF_VIRTUAL_IO stream_callbacks() {
  return {
      [](void* reader) -> sf_count_t { return reader_at(reader).size(); },
      [](sf_count_t offset, int whence, void* reader) -> sf_count_t {
        return reader_at(reader).seek(offset, whence);
      },
      [](void* bytes, sf_count_t count, void* reader) -> sf_count_t {
        return reader_at(reader).read({static_cast<char*>(bytes), static_cast<std::size_t>(count)});
      },
      nullptr, [](void* reader) -> sf_count_t { return reader_at(reader).position(); }};
}

// In the rarer formats, whose headers we do not walk, a cut shows only in libsndfile's log: as a
// remark, or as a count that the samples do not reach.
bool log_shows_a_cut(SNDFILE* file, sf_count_t frames) {
  std::array<char, 4096> text{};
  sf_command(file, SFC_GET_LOG_INFO, text.data(), text.size() - 1);
  return std::ranges::any_of(split(text.data(), '\n'), [&](std::string_view line) {
    const auto parts = split(line, ':');
    const bool is_count = parts[0] == "Frames" || parts[0].starts_with("Rows");
    return line.find("truncated") != std::string_view::npos || line.starts_with("Data length") ||
           (is_count && parse_number(parts.back()) > static_cast<double>(frames));
  });
}

class SndfileDecoder final : public Decoder {
 public:
  SndfileDecoder(const std::string& name, StreamReader reader)
      : reader_(std::move(reader)),
        file_(sf_open_virtual(&callbacks_, SFM_READ, &info_, &reader_), sf_close) {
    if (!file_) refuse_recording(name, sf_strerror(nullptr));
  }

  [[nodiscard]] Facts facts() const override {
    return {info_.samplerate, info_.channels, info_.frames};
  }

  std::int64_t read(std::span<float> samples) override {
    const sf_count_t frames = std::max<sf_count_t>(
        0, sf_readf_float(file_.get(), samples.data(), std::ssize(samples) / info_.channels));
    frames_read_ += frames;
    has_failed_ = has_failed_ || sf_error(file_.get()) != 0;  // The next call clears it.
    return frames;
  }

  // A failed seek may spoil the decoder, so it is tried only among plain samples.
  bool seek(std::int64_t frame) override {
    const int encoding = info_.format & SF_FORMAT_SUBMASK;
    if (encoding > SF_FORMAT_DOUBLE || frame >= info_.frames || info_.frames == SF_COUNT_MAX ||
        (info_.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_FLAC)
      return false;
    if (sf_seek(file_.get(), frame, SEEK_SET) != frame) return false;
    frames_read_ = frame;
    return true;
  }

  [[nodiscard]] bool ended_early() const override {
    if (has_failed_) return true;
    switch (info_.format & SF_FORMAT_TYPEMASK) {
      case SF_FORMAT_FLAC:
        return info_.frames < SF_COUNT_MAX && frames_read_ < info_.frames;
      case SF_FORMAT_AVR:
      case SF_FORMAT_MAT4:
      case SF_FORMAT_MAT5:
      case SF_FORMAT_MPC2K:
      case SF_FORMAT_PAF:
      case SF_FORMAT_VOC:
      case SF_FORMAT_WVE:
        return log_shows_a_cut(file_.get(), frames_read_);
      default:
        return false;
    }
  }

 private:
  StreamReader reader_;
  SF_VIRTUAL_IO callbacks_ = stream_callbacks();
  SF_INFO info_{};
  std::unique_ptr<SNDFILE, int (*)(SNDFILE*)> file_;
  std::int64_t frames_read_ = 0;
  bool has_failed_ = false;
};

}  // namespace

std::unique_ptr<Decoder> open_with_sndfile(const std::string& name, StreamReader reader) {
  return std::make_unique<SndfileDecoder>(name, std::move(reader));
}

}  // namespace beatsynth
