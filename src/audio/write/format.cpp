#include "audio/write/format.hpp"

#include <sndfile.h>

#include <algorithm>
#include <array>
#include <span>

#include "audio/tags/tags.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/text/words.hpp"
#include "music/pitch.hpp"
#include "os/file_names.hpp"

namespace beatsynth {
namespace {

// The most that 32-bit sizes allow, less room for the header. libsndfile lets them overflow.
constexpr std::int64_t max_riff_bytes = (std::int64_t{1} << 32) - 4096;

// A frame header has 16 bits for the rate, in Hz or in tens of Hz.
constexpr int max_odd_flac_rate_hz = 65'535;

constexpr std::array opus_rates{8000, 12000, 16000, 24000, 48000};
constexpr std::array mp3_rates{8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000};

struct Container {
  std::string_view extensions;
  std::string_view name;
  /// It has one of these two.
  int code;
  decltype(AudioFormat::open_codec) open_codec = nullptr;
  int lowest_rate_hz = limits::min_rate_hz;
  int highest_rate_hz = limits::max_rate_hz;
  /// If any, the only rates that it takes.
  std::span<const int> rates_hz{};

  [[nodiscard]] bool has_comments() const {
    return code == SF_FORMAT_FLAC || open_codec == open_vorbis || open_codec == open_opus;
  }
};

constexpr std::array<Container, 6> containers{{
    {".wav .wave", "WAV", SF_FORMAT_WAV},
    {".flac", "FLAC", SF_FORMAT_FLAC, nullptr, limits::min_rate_hz, 10 * max_odd_flac_rate_hz},
    {".aiff .aif", "AIFF", SF_FORMAT_AIFF},
    {".ogg .oga", "Ogg Vorbis", 0, open_vorbis, 8000, 200'000},
    {".opus", "Opus", 0, open_opus, 8000, 48'000, opus_rates},
    {".mp3", "MP3", 0, open_mp3, 8000, 48'000, mp3_rates},
}};

void require_encoder(const Container& container, const std::filesystem::path& path) {
  if (container.open_codec == open_mp3) require_mp3_encoder();
  SF_FORMAT_INFO info{};
  info.format = container.code;
  if (container.code == 0 || sf_command(nullptr, SFC_GET_FORMAT_INFO, &info, sizeof info) == 0)
    return;
  throw Error(formatted("{}: this system's {} cannot write {}; use another format", path.string(),
                        sf_version_string(), container.name));
}

const Container& find_container(const std::filesystem::path& path) {
  for (const Container& container : containers) {
    if (is_one_of(path.extension().native(), container.extensions)) return container;
  }
  if (names_a_stream(path)) return containers.front();
  throw OptionError(path.string() +
                    ": unknown audio format; end the name with .wav, .flac, .aiff, .ogg, .opus or "
                    ".mp3");
}

void check_rate(const Container& container, int rate_hz) {
  if (!container.rates_hz.empty() && std::ranges::count(container.rates_hz, rate_hz) == 0) {
    std::vector<std::string> rates;
    for (const int rate : container.rates_hz) rates.push_back(std::to_string(rate));
    throw OptionError(formatted("{} cannot hold a sample rate of {} Hz; it takes only {}",
                                container.name, rate_hz, join(rates, ", ")));
  }
  if (container.code == SF_FORMAT_FLAC && rate_hz > max_odd_flac_rate_hz && rate_hz % 10 != 0) {
    throw OptionError(formatted(
        "FLAC cannot hold a sample rate of {} Hz; above {} Hz it takes only multiples of 10",
        rate_hz, max_odd_flac_rate_hz));
  }
  require_between(formatted("the sample rate of {}", container.name), rate_hz,
                  container.lowest_rate_hz, container.highest_rate_hz);
}

int encoding_code(SampleFormat format) {
  if (format == SampleFormat::pcm16) return SF_FORMAT_PCM_16;
  return format == SampleFormat::pcm24 ? SF_FORMAT_PCM_24 : SF_FORMAT_FLOAT;
}

// LOOPSTART and LOOPLENGTH, which game engines read. Opus counts at 48 kHz, whatever it was fed.
void add_loop_comments(const Container& container, LoopRegion loop, AudioFormat& format) {
  const int factor = container.open_codec == open_opus ? opus_rates.back() / format.rate_hz : 1;
  for (const Tag& tag : format.tags) {
    if (is_one_of(tag.key, "loopstart looplength"))
      throw OptionError(formatted("the tag {} is one of the loop's own comments", tag.key),
                        {Remedy::drop_loop_marker});
  }
  format.tags.push_back({"LOOPSTART", std::to_string(factor * loop.first_frame)});
  format.tags.push_back({"LOOPLENGTH", std::to_string(factor * loop.frames)});
}

void choose_encoding(const Container& container, AudioFormat& format, const Warn& warn) {
  if (container.code == SF_FORMAT_FLAC && format.samples == SampleFormat::float32) {
    throw OptionError("FLAC cannot hold float samples; use 16 or 24 bits, or WAV");
  }
  const bool is_huge =
      format.bytes() + (format.tags.empty() ? 0 : max_header_bytes) > max_riff_bytes;
  if (is_huge && container.code == SF_FORMAT_AIFF) {
    throw OptionError("AIFF cannot hold more than 4 GiB; use WAV or FLAC");
  }
  if (is_huge && format.is_wav) {
    warn("past 4 GiB a WAV is written as RF64, which has no loop marker");
    format.code = SF_FORMAT_RF64;
    format.marks_loop = false;
  }
  format.code |= encoding_code(format.samples);
}

}  // namespace

int bytes_per_sample(SampleFormat format) {
  if (format == SampleFormat::pcm16) return 2;
  return format == SampleFormat::pcm24 ? 3 : 4;
}

std::optional<int> required_rate_hz(const std::filesystem::path& path) {
  if (is_one_of(path.extension().native(), ".opus")) return opus_rates.back();
  return std::nullopt;
}

AudioFeatures audio_features(const std::filesystem::path& path) {
  const Container& container = find_container(path);
  return {.is_lossy = container.open_codec != nullptr,
          .marks_loops = container.code == SF_FORMAT_WAV || container.has_comments()};
}

void check_audio_path(const std::filesystem::path& path) { find_container(path); }

std::string audio_extension(const std::filesystem::path& path) {
  const std::string own = path.extension().string();
  return is_one_of(own, find_container(path).extensions) ? own : ".wav";
}

std::int64_t frames_with_repeats(const Sound& sound, const AudioOptions& options) {
  return sound.intro_frames() + options.repeats * (sound.timing().frames - sound.intro_frames());
}

std::optional<LoopRegion> loop_of(const Sound& sound, const AudioOptions& options) {
  if (options.loop || !sound.loops()) return options.loop;
  return LoopRegion{sound.intro_frames(),
                    frames_with_repeats(sound, options) - sound.intro_frames()};
}

std::optional<double> peak_level_dbfs(const AudioOptions& options) {
  const Peak* peak = std::get_if<Peak>(&options.level);
  return peak != nullptr && peak->dbfs ? peak->dbfs : options.peak_dbfs;
}

void check_audio_options(const Sound& sound, const AudioOptions& options) {
  const auto repeats = static_cast<double>(options.repeats);
  if (options.sample_format > SampleFormat::float32)
    throw OptionError("the sample format is not one of the known ones");
  require_between("the number of channels", sound.channels(), 1, 2);
  require_between("the number of repeats", repeats, 1, limits::max_repeats);
  require_between("the length in seconds with all repeats", repeats * sound.timing().seconds(), 0,
                  limits::max_repeated_seconds);
  require_between("the peak in dBFS", peak_level_dbfs(options).value_or(0), limits::min_peak_dbfs,
                  0);
  if (const Gain* gain = std::get_if<Gain>(&options.level)) {
    require_between("the gain in dB", gain->db, -limits::max_gain_db, limits::max_gain_db);
    require_between("the sound's full scale", sound.full_scale(), 1 / limits::max_amplitude,
                    limits::max_amplitude);
  }
  if (const Loudness* loudness = std::get_if<Loudness>(&options.level)) {
    require_between("the loudness in LUFS", loudness->lufs, limits::min_lufs, 0);
    require_between("the sample rate for a loudness", sound.timing().rate_hz,
                    limits::min_loudness_rate_hz, limits::max_rate_hz);
  }
  require_between("the quality", options.quality.value_or(0), 0, 1);
  require_between("the intro's frames", static_cast<double>(sound.intro_frames()), 0,
                  std::max(0.0, static_cast<double>(sound.timing().frames - 1)));
  require_between("the root key", options.root_key, 0, highest_midi_key);
  if (!options.loop) return;
  const auto frames = static_cast<double>(frames_with_repeats(sound, options));
  const auto first = static_cast<double>(options.loop->first_frame);
  require_between("the loop's first frame", first, 0, frames - 1);
  require_between("the loop's frames", static_cast<double>(options.loop->frames), 1,
                  frames - first);
}

AudioFormat choose_format(const std::filesystem::path& path, const Sound& sound,
                          const AudioOptions& options, const Warn& warn) {
  const Container& container = find_container(path);
  require_encoder(container, path);
  check_rate(container, sound.timing().rate_hz);
  check_audio_options(sound, options);

  const bool is_lossy = container.open_codec != nullptr;
  AudioFormat format{.name = container.name,
                     .code = container.code,
                     .open_codec = container.open_codec,
                     .rate_hz = sound.timing().rate_hz,
                     .frames = frames_with_repeats(sound, options),
                     .samples = is_lossy ? SampleFormat::float32 : options.sample_format,
                     .is_wav = container.code == SF_FORMAT_WAV,
                     .channels = sound.channels(),
                     .loop = loop_of(sound, options),
                     .root_key = options.root_key,
                     .tags = checked_tags(options.tags)};
  if (format.loop && options.loop_marker) {
    format.marks_loop = format.is_wav;
    if (container.has_comments()) {
      add_loop_comments(container, *format.loop, format);
    } else if (!format.is_wav && format.loop->first_frame > 0) {
      warn(formatted("{}: {} cannot mark a loop; tell the player that it starts at frame {}",
                     path.string(), container.name, format.loop->first_frame));
    }
  }
  if (format.loop && container.open_codec == open_mp3)
    warn(formatted("{}: an MP3 loops without a gap only in players that read its LAME tag",
                   path.string()));
  if (is_lossy) return format;

  if (options.quality)
    warn(formatted("a quality changes nothing, since {} is lossless", container.name));
  choose_encoding(container, format, warn);
  return format;
}

}  // namespace beatsynth
