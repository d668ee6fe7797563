#include "cli/score_job.hpp"

#include <cmath>

#include "cli/console.hpp"
#include "cli/output.hpp"
#include "cli/timbre_options.hpp"
#include "core/format.hpp"
#include "core/limits.hpp"
#include "text/words.hpp"

namespace beatsynth::cli {
namespace {

bool is_auto(const Arguments& arguments, std::string_view name) {
  return lowercase(arguments.text(name, "auto")) == "auto";
}

MidiChannels parse_channels(const std::string& text) {
  MidiChannels channels;
  if (lowercase(text) == "all") return channels.set();
  for (const std::string_view item : split(text, ',')) {
    const auto ends = split(item, '-');
    const double first = parse_number(ends.front()).value_or(0);
    const double last = parse_number(ends.back()).value_or(0);
    if (ends.size() > 2 || first < 1 || last < first || last > 16 || std::floor(first) != first ||
        std::floor(last) != last) {
      throw OptionError(formatted(
          "--channels takes all, or numbers from 1 to 16 such as 1,3-5, not {}", quote(text)));
    }
    for (auto channel = std::lround(first); channel <= std::lround(last); ++channel)
      channels.set(channel - 1);
  }
  return channels;
}

}  // namespace

Parameters score_parameters() {
  return {{"SCORE", "", "A text score, a note list, a MIDI file or a recording; - is stdin"},
          {"--transpose", "STEPS", "Shift every note by this many half steps"},
          {"--channels", "LIST", "MIDI channels, such as 1,3-5 or all (all but 10, the drums)"},
          {"--voices", "N", "Of a recording, the most notes that start together (5)"}};
}

Parameters score_job_parameters() {
  return join(
      {score_parameters(),
       {{"SECONDS", "", "The length of the loop; auto keeps the score's own"},
        {"COSINES", "", "Cosines per note: more make notes sharper; auto chooses"},
        {"--shape", "beat|smooth|hold|pluck", "The notes' envelope (beat)"},
        {"--exact-pitch", "", "Centre each note on its exact pitch; the sound will not loop"}},
       timbre_parameters()});
}

Score score_of(const Arguments& arguments) {
  ScoreOptions options{.transpose = arguments.number("--transpose")};
  if (arguments.has("--channels")) options.channels = parse_channels(arguments.text("--channels"));
  options.voices =
      static_cast<int>(arguments.whole("--voices", 1, limits::max_voices, options.voices));
  ProgressBar bar;
  options.progress = bar.callback(arguments.has("--quiet"));
  return read_score(arguments.text("SCORE"), options, print_warning);
}

std::optional<double> seconds_of(const Arguments& arguments) {
  if (is_auto(arguments, "SECONDS")) return std::nullopt;
  const double seconds = arguments.number("SECONDS");
  make_timing(seconds, rate_of(arguments));
  return seconds;
}

ScoreJob run_score_job(const Arguments& arguments) {
  const std::optional<double> seconds = seconds_of(arguments);
  const bool chooses_cosines = is_auto(arguments, "COSINES");
  TableOptions options{
      .cosines_per_note =
          chooses_cosines ? 0 : arguments.whole("COSINES", 1, limits::max_table_rows),
      .rate_hz = rate_of(arguments),
      .exact_pitch = arguments.has("--exact-pitch"),
      .threads = threads_of(arguments),
      .shape = static_cast<Shape>(arguments.choice("--shape", {"beat", "smooth", "hold", "pluck"})),
      .timbre = timbre_of(arguments),
      .a4_hz = a4_of(arguments)};
  Score score = score_of(arguments);
  if (!seconds && (score.length_s > limits::max_seconds || score.length_s * options.rate_hz < 1)) {
    throw Error(formatted(
        "{}: the score lasts {:g} s, outside the limits of one sample to {:g} s; give SECONDS",
        arguments.text("SCORE"), score.length_s, limits::max_seconds));
  }
  options.seconds = seconds.value_or(score.length_s);
  if (chooses_cosines) options.cosines_per_note = choose_cosines(score, options);
  PhasorTable table = build_table(score, options, print_warning);
  std::string detail =
      formatted(" ({} notes, {} cosines each{})", score.notes.size(), options.cosines_per_note,
                chooses_cosines ? ", chosen by auto" : "");
  return {std::move(score), std::move(options), std::move(table), std::move(detail)};
}

}  // namespace beatsynth::cli
