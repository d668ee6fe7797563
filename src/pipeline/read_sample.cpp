#include "pipeline/read_sample.hpp"

#include <algorithm>
#include <cmath>

#include "analysis/analyze.hpp"
#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/words.hpp"
#include "music/pitch.hpp"
#include "os/file_names.hpp"

namespace beatsynth {
namespace {

std::vector<std::vector<float>> read_sample_channels(Recording& recording,
                                                     std::int64_t most_frames) {
  if (recording.channels() > 2) {
    throw Error(formatted("{}: a sample must be mono or stereo, not of {} channels",
                          recording.name(), recording.channels()));
  }
  auto channels = recording.read_channels(most_frames);
  if (!channels) {
    throw Error(formatted(
        "{}: {} past the limit of {} frames", recording.name(),
        most_frames < limits::max_sample_frames ? "with it, the samples are" : "the sample is",
        limits::max_sample_frames));
  }
  const auto is_silent = [](const std::vector<float>& channel) {
    return std::ranges::count(channel, 0.0F) == std::ssize(channel);
  };
  if (std::ranges::all_of(*channels, is_silent))
    throw Error(recording.name() + ": the sample is silent");
  return std::move(*channels);
}

// Many programs, beatsynth among them, mark middle C in a loop whose pitch they do not know.
void doubt_middle_c(Recording& recording, const InstrumentSample& sample, const Warn& warn) {
  const std::optional<double> hz = root_pitch_hz(recording, sample.channels);
  if (!hz || std::abs(hz_to_key(*hz) - middle_c) < 1) return;
  warn(formatted(
      "{0}: it is played from its root key C4, but sounds like {1}; \"{0} {1}\" sets that",
      sample.name, Spelling().name_of(static_cast<int>(std::lround(hz_to_key(*hz))))));
}

InstrumentChoice read_sample(const SampleName& name, const std::filesystem::path& path,
                             std::int64_t most_frames, const Warn& warn) {
  if (!name.wrong_pitch.empty()) {
    throw OptionError(
        formatted("after a sample comes its pitch, such as A4 or 440Hz, or the word drum, not {}",
                  quote(name.wrong_pitch)));
  }
  InputFile file(path);
  if (!may_be_recording(file.head()))
    throw Error(file.name() + ": this is not a recording, as a sample must be");
  Recording recording(file, warn);
  const auto sample = std::make_shared<InstrumentSample>(InstrumentSample{
      to_name(name.whole), recording.rate_hz(), read_sample_channels(recording, most_frames)});

  if (!name.is_drum) {
    const auto [marked_key, loop] = recording.sampler_marks();
    sample->root_key = name.root_key ? name.root_key : marked_key;
    sample->is_key_guessed = !sample->root_key;
    if (const auto hz =
            sample->is_key_guessed ? root_pitch_hz(recording, sample->channels) : std::nullopt)
      sample->root_key = hz_to_key(*hz);
    if (!name.root_key && marked_key == middle_c) doubt_middle_c(recording, *sample, warn);
    // Some programs mark a loop's end, and not its last frame.
    const std::int64_t frames = std::ssize(sample->channels.front());
    if (loop && loop->first < frames && loop->end <= frames + 1)
      sample->loop = {loop->first, std::min(loop->end, frames)};
  }
  return {sample->root_key ? Instrument::sample : Instrument::drums, {.sample = sample}};
}

bool lies_within(const std::filesystem::path& path, const std::filesystem::path& folder) {
  const std::filesystem::path way = path.lexically_relative(folder);
  return !way.empty() && *way.begin() != "..";
}

}  // namespace

InstrumentChoice choose_instrument(std::string_view text, const SoundFont* font, const Warn& warn) {
  const std::optional<SampleName> name = sample_named(text);
  if (!name) return parse_choice(text, font);
  return read_sample(*name, name->path, limits::max_sample_frames, or_ignore(warn));
}

std::filesystem::path ScoreSamples::path_of(std::string_view name) const {
  namespace fs = std::filesystem;
  if (score_.bytes)
    throw Error(formatted("a score in memory has no folder for the sample {}", quote(name)));
  const fs::path folder = names_a_stream(score_.path) ? "" : score_.path.parent_path();
  const fs::path written = fs::path(name).lexically_normal();
  fs::path path = folder / written;

  // Links are followed, since they too could lead out of the folder.
  std::error_code ignored;
  const fs::path top = fs::weakly_canonical(fs::absolute(folder / ".", ignored), ignored);
  const fs::path target = fs::weakly_canonical(fs::absolute(path, ignored), ignored);
  if (written.is_absolute() || *written.begin() == ".." ||
      (!target.empty() && !lies_within(target, top))) {
    throw Error(
        formatted("the sample {} lies outside the score's folder; put it there or below, "
                  "and give its path from there",
                  quote(name)));
  }
  return path;
}

std::filesystem::path ScoreSamples::admit(std::string_view name) {
  if (++count_ > limits::max_samples)
    throw Error(formatted("the score is past the limit of {} samples", limits::max_samples));
  std::filesystem::path path = path_of(name);
  if (options_.report_sample) options_.report_sample(path);
  if (const auto status = file_status(path, standard_input); status && !status->is_regular)
    throw Error(path.string() + ": a score's sample must be a regular file");
  return path;
}

Timbre ScoreSamples::timbre(std::string_view name) { return read_timbre(admit(name), warn_); }

InstrumentChoice ScoreSamples::read(const SampleName& name) {
  const std::filesystem::path path = admit(name.path);
  InstrumentChoice choice = read_sample(name, path, limits::max_sample_frames - frames_, warn_);
  frames_ += std::ssize(choice.patch.sample->channels.front());
  return choice;
}

}  // namespace beatsynth
