#include "audio/write/format.hpp"

#include <sndfile.h>

#include <algorithm>
#include <array>
#include <span>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/text/words.hpp"
#include "music/pitch.hpp"
#include "os/file_names.hpp"

namespace beatsynth {
namespace {

// The most that 32-bit sizes allow, less room for the header. libsndfile lets them overflow.
constexpr std::int64_t max_riff_bytes = (std::int64_t{1} << 32) - 4096;

// SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III, which headers before libsndfile 1.1 lack.
constexpr int mp3_code = 0x230082;

// A frame header has 16 bits for the rate, in Hz or in tens of Hz.
constexpr int max_odd_flac_rate_hz = 65'535;

constexpr std::array opus_rates{8000, 12000, 16000, 24000, 48000};
constexpr std::array mp3_rates{8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000};

struct Container {
  std::string_view extensions;
  std::string_view name;
  int code;
  int lowest_rate_hz = limits::min_rate_hz;
  int highest_rate_hz = limits::max_rate_hz;
  /// If any, the only rates that it takes.
  std::span<const int> rates_hz{};

  [[nodiscard]] bool is_lossy() const { return (code & SF_FORMAT_SUBMASK) != 0; }
  [[nodiscard]] bool has_comments() const {
    return code == SF_FORMAT_FLAC || (code & SF_FORMAT_TYPEMASK) == SF_FORMAT_OGG;
  }
};

constexpr std::array<Container, 6> containers{{
    {".wav .wave", "WAV", SF_FORMAT_WAV},
    {".flac", "FLAC", SF_FORMAT_FLAC, limits::min_rate_hz, 10 * max_odd_flac_rate_hz},
    {".aiff .aif", "AIFF", SF_FORMAT_AIFF},
    {".ogg .oga", "Ogg Vorbis", SF_FORMAT_OGG | SF_FORMAT_VORBIS, 8000, 200'000},
    {".opus", "Opus", SF_FORMAT_OGG | SF_FORMAT_OPUS, 8000, 48'000, opus_rates},
    {".mp3", "MP3", mp3_code, 8000, 48'000, mp3_rates},
}};

bool sndfile_can_write(const Container& container) {
  SF_FORMAT_INFO info{};
  info.format = container.code & SF_FORMAT_TYPEMASK;
  return sf_command(nullptr, SFC_GET_FORMAT_INFO, &info, sizeof info) == 0;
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

}  // namespace

int bytes_per_sample(SampleFormat format) {
  if (format == SampleFormat::pcm16) return 2;
  return format == SampleFormat::pcm24 ? 3 : 4;
}

std::optional<int> required_rate_hz(const std::filesystem::path& path) {
  if (is_one_of(path.extension().native(), ".opus")) return opus_rates.back();
  return std::nullopt;
}

void check_audio_path(const std::filesystem::path& path) { find_container(path); }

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
  require_between("the root key", options.root_key, 0, highest_midi_key);
  if (!options.loop) return;
  const double frames = repeats * static_cast<double>(sound.timing().frames);
  const auto first = static_cast<double>(options.loop->first_frame);
  require_between("the loop's first frame", first, 0, frames - 1);
  require_between("the loop's frames", static_cast<double>(options.loop->frames), 1,
                  frames - first);
}

AudioFormat choose_format(const std::filesystem::path& path, const Sound& sound,
                          const AudioOptions& options, const Warn& warn) {
  const Container& container = find_container(path);
  const Timing timing = sound.timing();
  if (!sndfile_can_write(container)) {
    throw Error(formatted("{}: this system's {} cannot write {}; use another format", path.string(),
                          sf_version_string(), container.name));
  }
  check_rate(container, timing.rate_hz);
  check_audio_options(sound, options);

  AudioFormat format{.code = container.code,
                     .rate_hz = timing.rate_hz,
                     .frames = timing.frames * options.repeats,
                     .samples = options.sample_format,
                     .is_wav = container.code == SF_FORMAT_WAV,
                     .channels = sound.channels(),
                     .root_key = options.root_key};
  const bool has_loop = sound.loops() || options.loop;
  const LoopRegion loop = options.loop.value_or(LoopRegion{0, format.frames});
  if (container.has_comments() && has_loop && options.loop_marker) {
    // Opus counts in samples at 48 kHz, whatever it was fed.
    const bool is_opus = (container.code & SF_FORMAT_SUBMASK) == SF_FORMAT_OPUS;
    const int factor = is_opus ? opus_rates.back() / timing.rate_hz : 1;
    format.commented_loop = {factor * loop.first_frame, factor * loop.frames};
  }
  if (container.is_lossy()) {
    if (has_loop) {
      warn(formatted("{}: {} is lossy and may click at the seam; WAV and FLAC loop exactly",
                     path.string(), container.name));
    }
    format.samples = SampleFormat::float32;
    return format;
  }

  if (container.code == SF_FORMAT_FLAC && format.samples == SampleFormat::float32) {
    throw OptionError("FLAC cannot hold float samples; use 16 or 24 bits, or WAV");
  }
  const bool is_huge = format.bytes() > max_riff_bytes;
  if (is_huge && container.code == SF_FORMAT_AIFF) {
    throw OptionError("AIFF cannot hold more than 4 GiB; use WAV or FLAC");
  }
  if (format.is_wav && has_loop && options.loop_marker && !is_huge) format.marked_loop = loop;
  if (is_huge && format.is_wav) {
    warn("past 4 GiB a WAV is written as RF64, which has no loop marker");
    format.code = SF_FORMAT_RF64;
  }
  format.code |= encoding_code(format.samples);
  return format;
}

}  // namespace beatsynth
