#include "audio/write/writer.hpp"

#include <unistd.h>

#include "audio/write/loop_comments.hpp"
#include "audio/write/passes.hpp"
#include "base/progress_meter.hpp"
#include "base/warn.hpp"

namespace beatsynth {
namespace {

// About the time that finding the peak takes, against writing the sound once.
constexpr double peak_pass_share = 0.3;

}  // namespace

void write_sound(const OutputFile& file, const AudioFormat& format, const Sound& sound, double gain,
                 const AudioOptions& options, const Progress& progress) {
  const auto encode_into = [&](Sink sink) {
    Encoder encoder(file.name(), format, std::move(sink));
    encode_sound(encoder, format.samples, sound, gain, options, progress);
  };
  const auto encode_file = [&](int descriptor) {
    encode_into(file_sink(descriptor));
    if (format.commented_frames > 0)
      LoopComments(format.commented_frames).fill_in(descriptor, file.name());
  };

  if (!file.is_stream()) {
    if (format.is_wav) reserve_bytes(file.descriptor(), format.bytes());
    encode_file(file.descriptor());
  } else if (format.is_wav) {
    std::string unsent = Encoder::final_header(file.name(), format);
    encode_into(stream_sink(file.descriptor(), unsent));
    file.write(unsent);
  } else {
    // Other formats go back to mend their headers with what only the encoding shows.
    const Descriptor scratch = open_scratch_file();
    encode_file(scratch.number());
    const off_t bytes = ::lseek(scratch.number(), 0, SEEK_END);
    if (const int error = copy_bytes(scratch.number(), 0, bytes, file.descriptor()))
      fail_on_file(file.name(), "write", error);
  }
}

void write_audio(const std::filesystem::path& path, const Sound& sound, const AudioOptions& options,
                 const Warn& warn) {
  const AudioFormat format = choose_format(path, sound, options, or_ignore(warn));
  if (options.repeats > 1 && !sound.loops()) or_ignore(warn)(std::string(seam_warning));
  OutputFile file(path);
  const double peak_share =
      peak_pass_share / (peak_pass_share + static_cast<double>(options.repeats));
  const double gain = find_gain(&file, sound, options, part_of(options.progress, 0, peak_share));
  write_sound(file, format, sound, gain, options, part_of(options.progress, peak_share, 1));
  file.commit();
}

}  // namespace beatsynth
