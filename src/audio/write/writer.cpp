// The one path from a Sound to a file, a stream or memory.
#include "audio/write/encoder.hpp"
#include "audio/write/passes.hpp"
#include "base/callbacks.hpp"
#include "os/descriptor.hpp"

namespace beatsynth {
namespace {

// About the time that finding the peak takes, against writing the sound once.
constexpr double peak_pass_share = 0.3;

void write_sound(Output& output, const AudioFormat& format, const Sound& sound, double factor,
                 const AudioOptions& options, const Progress& progress) {
  Output::Target& target = output.target();
  const auto encode_into = [&](Sink sink) {
    Encoder encoder(target.name, format, std::move(sink));
    encode_sound(encoder, format.samples, sound, factor, options, progress);
  };
  const auto check = [&](int error) {
    if (error != 0) fail_on_file(target.name, "write", error);
  };
  const auto encode_file = [&](int descriptor) {
    encode_into(file_sink(descriptor));
    if (!format.commented_loop) return;
    std::string head(FileView(descriptor).at(0, LoopComments::head_bytes));
    LoopComments(*format.commented_loop).fill_in(head, target.name);
    check(seek_to(descriptor, 0));
    check(write_all(descriptor, head));
  };

  if (target.file) {
    if (format.is_wav) reserve_bytes(target.file->descriptor(), format.bytes());
    encode_file(target.file->descriptor());
  } else if (!target.stream) {
    target.memory.clear();
    encode_into(memory_sink(target.memory));
    if (format.commented_loop)
      LoopComments(*format.commented_loop).fill_in(target.memory, target.name);
  } else if (format.is_wav) {
    std::string unsent = Encoder::final_header(target.name, format);
    encode_into(stream_sink(target.stream.number(), unsent));
    output.write(unsent);
  } else {
    // Other formats go back to mend their headers with what only the encoding shows.
    const Descriptor scratch = open_scratch_file();
    encode_file(scratch.number());
    const std::int64_t bytes = FileView(scratch.number()).size();
    check(copy_bytes(scratch.number(), 0, bytes, target.stream.number()));
  }
}

}  // namespace

void check_audio(const std::filesystem::path& path, const Sound& sound,
                 const AudioOptions& options) {
  choose_format(path, sound, options, ignore_warning);
}

Gain write_audio(Output& output, const Sound& sound, const AudioOptions& options,
                 const Warn& warn) {
  const AudioFormat format = choose_format(output.target().path, sound, options, or_ignore(warn));
  if (options.repeats > 1 && !sound.loops() && options.warns_of_seam)
    or_ignore(warn)("this sound does not loop, so its repeats do not join smoothly");

  // Unless the peak has a progress of its own, its pass takes the first share of the job's.
  const auto repeats = static_cast<double>(options.repeats);
  const double share = options.peak_progress ? 0 : peak_pass_share / (peak_pass_share + repeats);
  const double factor = find_factor(
      &output.target(), sound, options,
      options.peak_progress ? options.peak_progress : part_of(options.progress, 0, share));
  write_sound(output, format, sound, factor, options, part_of(options.progress, share, 1));
  return gain_of(factor, sound);
}

void write_audio(const std::filesystem::path& path, const Sound& sound, const AudioOptions& options,
                 const Warn& warn) {
  check_audio(path, sound, options);  // Opening a pipe would wait for a reader.
  Output output(path);
  write_audio(output, sound, options, warn);
  output.commit();
}

Gain find_gain(const Sound& sound, const AudioOptions& options) {
  check_audio_options(sound, options);
  const Progress& progress = options.peak_progress ? options.peak_progress : options.progress;
  return gain_of(find_factor(nullptr, sound, options, progress), sound);
}

}  // namespace beatsynth
