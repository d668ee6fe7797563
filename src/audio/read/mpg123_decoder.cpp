// Decodes MPEG audio, layers I to III, with libmpg123.
#include <mpg123.h>

#include <new>

#include "audio/read/decoder.hpp"

namespace beatsynth {
namespace {

class Mpg123Decoder final : public Decoder {
 public:
  Mpg123Decoder(const std::string& name, StreamReader reader)
      : reader_(std::move(reader)), handle_(mpg123_new(nullptr, nullptr), mpg123_delete) {
    mpg123_handle* const handle = handle_.get();
    if (handle == nullptr) throw std::bad_alloc();
    mpg123_param(handle, MPG123_REMOVE_FLAGS, MPG123_AUTO_RESAMPLE, 0);
    mpg123_param(handle, MPG123_ADD_FLAGS,
                 MPG123_QUIET | MPG123_FORCE_FLOAT | MPG123_GAPLESS | MPG123_NO_FRANKENSTEIN, 0);
    long rate_hz = 0;
    int encoding = 0;
    mpg123_replace_reader_handle(
        handle,
        [](void* source, void* bytes, std::size_t count) -> ssize_t {
          return static_cast<StreamReader*>(source)->read({static_cast<char*>(bytes), count});
        },
        [](void* source, off_t offset, int whence) -> off_t {
          return static_cast<StreamReader*>(source)->seek(offset, whence);
        },
        nullptr);
    if (mpg123_open_handle(handle, &reader_) != MPG123_OK ||
        mpg123_getformat(handle, &rate_hz, &facts_.channels, &encoding) != MPG123_OK ||
        encoding != MPG123_ENC_FLOAT_32) {
      refuse_recording(name, "it has no MPEG frame that can be decoded.");
    }
    mpg123_format_none(handle);
    mpg123_format(handle, rate_hz, facts_.channels, encoding);
    facts_.rate_hz = static_cast<int>(rate_hz);

    const std::int64_t frames = mpg123_length(handle);
    facts_.stated_frames = frames < 0 ? INT64_MAX : frames;
  }

  [[nodiscard]] Facts facts() const override { return facts_; }

  std::int64_t read(std::span<float> samples) override {
    if (status_ != MPG123_OK) return 0;
    const std::size_t frame_bytes = facts_.channels * sizeof(float);
    std::size_t bytes = 0;
    status_ = mpg123_read(handle_.get(), samples.data(),
                          samples.size_bytes() / frame_bytes * frame_bytes, &bytes);
    return static_cast<std::int64_t>(bytes / frame_bytes);
  }

  [[nodiscard]] bool ended_early() const override { return status_ != MPG123_DONE; }

 private:
  StreamReader reader_;
  std::unique_ptr<mpg123_handle, void (*)(mpg123_handle*)> handle_;
  Facts facts_;
  int status_ = MPG123_OK;
};

}  // namespace

std::unique_ptr<Decoder> open_with_mpg123(const std::string& name, StreamReader reader) {
  return std::make_unique<Mpg123Decoder>(name, std::move(reader));
}

}  // namespace beatsynth
