#include "cli/timbre_options.hpp"

#include "analysis/read_timbre.hpp"
#include "cli/console.hpp"
#include "core/format.hpp"
#include "core/limits.hpp"
#include "core/pitch.hpp"
#include "table/timbre.hpp"
#include "text/encoding.hpp"
#include "text/words.hpp"

namespace beatsynth::cli {

Parameters timbre_parameters() {
  return {{"--timbre", "TIMBRE",
           "Amplitudes (1,0.5,0,0.25), ratio:amplitude pairs, a recording of a note,\n"
           "its analysis as JSON, or a name:\n"
           "sine saw square triangle organ bell string oo oh ah eh ee shepard"},
          {"--a4", "HZ", "The pitch of A4 (440)"}};
}

std::string timbre_file_of(const Arguments& arguments) {
  const std::string text = arguments.text("--timbre");
  if (is_spelled_timbre(text)) return {};
  // A missing "horn.wav" is reported as a file, and a misspelt "sqare" as a name.
  const std::string extension = std::filesystem::path(text).extension().string();
  const bool has_extension =
      extension.size() > 1 && std::isalpha(static_cast<unsigned char>(extension[1])) != 0;
  std::error_code ignored;
  return has_extension || std::filesystem::exists(text, ignored) ? text : std::string();
}

Timbre timbre_of(const Arguments& arguments) {
  const std::string path = timbre_file_of(arguments);
  if (path.empty()) return parse_timbre(arguments.text("--timbre", "sine"));
  ProgressBar bar;
  return read_timbre(path, print_warning, bar.callback(arguments.has("--quiet")));
}

double a4_of(const Arguments& arguments) {
  const double hz = arguments.number("--a4", standard_a4_hz);
  require_between("--a4", hz, limits::min_a4_hz, limits::max_a4_hz);
  return hz;
}

std::vector<double> pitches_of(const Arguments& arguments) {
  const std::string typed = arguments.text("PITCH");
  std::string plain;
  for (std::string_view rest = typed; !rest.empty();)
    append_plain(plain, take_character(rest, Encoding::bytes));
  std::vector<double> pitches;
  for (const std::string_view word : split(plain, ',')) {
    const auto key = parse_note_name(word);
    const auto hz = key ? key_to_hz(*key, a4_of(arguments)) : parse_number(word);
    if (!hz)
      throw OptionError(formatted("PITCH must be in Hz or a note name, not {}", quote(word)));
    pitches.push_back(*hz);
  }
  return pitches;
}

}  // namespace beatsynth::cli
