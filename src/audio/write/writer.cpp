// Writes a sound and its stems at one level.
#include <set>

#include "audio/write/audio_file.hpp"
#include "audio/write/level.hpp"
#include "audio/write/passes.hpp"
#include "audio/write/stem_writer.hpp"
#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

// About the time that finding the peak takes, against writing the sound once.
constexpr double peak_pass_share = 0.3;

AudioReport report_of_form(const Sound& sound, const AudioOptions& options) {
  return {.timing = {frames_with_repeats(sound, options), sound.timing().rate_hz},
          .channels = sound.channels(),
          .loop = loop_of(sound, options),
          .first_downbeat = sound.first_downbeat(),
          .first_lap = sound.first_lap()};
}

// A lossy file is written until its decoded true peak allows its level.
void write_mix(AudioFile& file, const Sound& mix, bool is_lossy, Leveller& level,
               const Progress& progress) {
  if (!is_lossy || !level.measures()) return file.write(mix, level.factor(), progress);
  for (bool is_lowered = true; is_lowered;) {
    LoudnessMeter meter(mix);
    file.write(mix, level.factor(), progress, &meter);
    is_lowered = level.take_decoded(meter.finish());
  }
}

AudioReport write_files(Output& output, const Sound& mix, std::span<const Stem> stems,
                        std::span<Output* const> stem_outputs, const AudioOptions& options,
                        const Warn& warn) {
  const AudioFormat format = choose_format(output.target().path, mix, options, warn);
  if (options.repeats > 1 && !mix.loops() && options.warns_of_seam)
    warn("this sound does not loop, so its repeats do not join smoothly");

  // Unless the peak has a progress of its own, its pass takes the first share of the job's.
  const auto sounds = static_cast<double>(options.repeats * (1 + std::ssize(stems)));
  const double share = options.peak_progress ? 0 : peak_pass_share / (peak_pass_share + sounds);
  Leveller level(
      mix, options, format.clips(), &output.target(),
      options.peak_progress ? options.peak_progress : part_of(options.progress, 0, share));
  if (stems.empty()) level.require_gain();
  const Progress writing = part_of(options.progress, share, 1);
  const double mix_share = 1 / (1 + static_cast<double>(stems.size()));

  const bool is_fixed = std::holds_alternative<Gain>(options.level);
  AudioFile file(output, format, options, is_fixed);
  StemWriter stem_writer(mix, format, options);
  for (std::size_t i = 0; i < stems.size(); ++i) stem_writer.add(stems[i], *stem_outputs[i]);
  // Whichever may lower the level comes first, since a WAV in a stream cannot be written again.
  const bool is_lossy = format.open_codec != nullptr;
  // Otherwise the mix does, whose rounding the stems need. A fixed gain must be tried on all stems
  // before it is refused.
  const bool is_mix_first =
      is_lossy ? std::holds_alternative<Loudness>(options.level) : !file.is_stream() && !is_fixed;
  const double stems_start = is_mix_first ? mix_share : 0;
  const double mix_start = is_mix_first ? 0 : 1 - mix_share;
  for (double written_factor = 0; written_factor != level.factor();) {
    const Progress of_stems = part_of(writing, stems_start, stems_start + 1 - mix_share);
    if (!is_mix_first) stem_writer.write(level, of_stems);
    const std::unique_ptr<Sound> noted =
        is_mix_first ? stem_writer.noted_mix(level.factor()) : nullptr;
    write_mix(file, noted ? *noted : mix, is_lossy, level,
              part_of(writing, mix_start, mix_start + mix_share));
    if (is_fixed) level.make_room_for_decoded(file.decoded_peak(), "");
    level.require_gain();
    written_factor = level.factor();
    stem_writer.write(level, of_stems);
  }

  AudioReport report = report_of_form(mix, options);
  report.path = output.target().path;
  file.finish(warn);
  stem_writer.finish(report, warn);
  level.report(report, warn);
  return report;
}

// A file that is named like a stem may be left from a mix of other parts.
void warn_of_old_stems(std::span<const Stem> stems, const std::filesystem::path& mix,
                       const Warn& warn) {
  const std::filesystem::path& first = stems.front().path;
  std::set<std::string> others;
  std::error_code error;
  for (std::filesystem::directory_iterator entry(first.parent_path(), error), end;
       !error && entry != end; entry.increment(error)) {
    const std::string name = entry->path().filename().string();
    const std::size_t digits = name.find_first_not_of("0123456789");
    if (entry->path().extension() == first.extension() && digits >= 2 && digits < name.size() &&
        name[digits] == '-')
      others.insert(name);
  }
  others.erase(mix.filename().string());
  for (const Stem& stem : stems) others.erase(stem.path.filename().string());
  if (others.empty()) return;
  warn(formatted("{}: it also holds {}{}, which this mix does not include",
                 first.parent_path().string(), quote(*others.begin()),
                 others.size() > 1 ? formatted(" and {} more", others.size() - 1) : ""));
}

}  // namespace

void check_audio(const std::filesystem::path& path, const Sound& sound,
                 const AudioOptions& options) {
  choose_format(path, sound, options, ignore_warning);
}

AudioReport write_audio(Output& output, const Sound& sound, const AudioOptions& options,
                        const Warn& warn) {
  return write_files(output, sound, {}, {}, options, or_ignore(warn));
}

AudioReport write_audio(OutputSet& files, const std::filesystem::path& path, const Sound& mix,
                        std::span<const Stem> stems, const AudioOptions& options,
                        const Warn& warn) {
  check_audio(path, mix, options);  // Opening a pipe would wait for a reader.
  require_between("the number of stems", static_cast<double>(stems.size()), 0, limits::max_stems);
  std::vector<Output*> stem_outputs;
  for (const Stem& stem : stems) {
    if (!stem.make) throw Error(stem.path.string() + ": the stem has no sound");
    files.make_folder(stem.path.parent_path());
    stem_outputs.push_back(&files.add(stem.path));
  }
  AudioReport report =
      write_files(files.add(path), mix, stems, stem_outputs, options, or_ignore(warn));
  if (!stems.empty()) warn_of_old_stems(stems, path, or_ignore(warn));
  return report;
}

void write_audio(const std::filesystem::path& path, const Sound& sound, const AudioOptions& options,
                 const Warn& warn) {
  OutputSet files;
  write_audio(files, path, sound, {}, options, warn);
  files.commit();
}

AudioReport measure_audio(const Sound& sound, const AudioOptions& options, const Warn& warn) {
  check_audio_options(sound, options);
  Leveller level(sound, options, options.sample_format != SampleFormat::float32, nullptr,
                 options.peak_progress ? options.peak_progress : options.progress);
  level.require_gain();
  AudioReport report = report_of_form(sound, options);
  level.report(report, or_ignore(warn));
  return report;
}

}  // namespace beatsynth
