// Reads the duration and the first error from ffmpeg's log.
#include "audio/read/decoder.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

// "01:02:03.45, start: ..."
std::optional<double> read_duration(std::string_view text) {
  double seconds = 0;
  for (const std::string_view part : split(text.substr(0, text.find(',')), ':')) {
    const auto number = parse_number(part);
    if (!number || *number < 0) return std::nullopt;
    seconds = std::min(60 * seconds + *number, limits::max_repeated_seconds);
  }
  return seconds;
}

std::string explain(std::string_view error) {
  if (error.starts_with("moov atom not found"))
    return "the recording is cut off before its index, without which it cannot be decoded";
  if (error.starts_with("Stream map")) return "the file has no sound track";
  return formatted("the recording is cut off, damaged or of an unknown kind; ffmpeg says {}",
                   quote(error));
}

}  // namespace

FfmpegLog parse_ffmpeg_log(std::string_view text) {
  constexpr std::string_view duration = "[info]   Duration: ";
  FfmpegLog log{.seconds = {}, .failure = "ffmpeg has failed on it without a word"};
  bool is_guess = false;
  for (std::string_view line : split(text, '\n')) {
    const bool is_amr_decoder = line.starts_with("[amrnb @") || line.starts_with("[amrwb @");
    // Skip the prefixes "[name @ address] " that tell which part of ffmpeg wrote the line.
    while (line.starts_with('[') && line.find(" @ ") < line.find("] ") &&
           line.find("] ") != std::string_view::npos)
      line.remove_prefix(line.find("] ") + 2);
    if (line.starts_with(duration)) log.seconds = read_duration(line.substr(duration.size()));
    is_guess = is_guess || line.starts_with("[warning] Estimating duration");
    const bool is_mapping = line.starts_with("[info]   Stream #") && has_text(line, " -> #");
    log.is_amr = log.is_amr || (is_mapping && has_text(line, "(amr_"));
    log.has_finished = log.has_finished || line.starts_with("[info] video:");

    const bool is_error = line.starts_with("[error] ") || line.starts_with("[fatal] ");
    log.was_stopped = log.was_stopped || line.starts_with("[info] Exiting normally, received") ||
                      (is_error && has_text(line, "Cannot allocate memory"));
    const bool is_pause = is_amr_decoder || (log.is_amr && has_text(lowercase(line), "decod"));
    if (is_error && !is_pause && !log.has_error) {
      log.has_error = true;
      log.failure = explain(line.substr(line.find(' ') + 1));
    }
  }
  if (is_guess) log.seconds.reset();
  return log;
}

}  // namespace beatsynth
