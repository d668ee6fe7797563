#include "cli/timbre_parameters.hpp"

#include "analysis/read_timbre.hpp"
#include "cli/console.hpp"
#include "cli/stage.hpp"
#include "core/format.hpp"
#include "table/timbre.hpp"
#include "text/encoding.hpp"
#include "text/words.hpp"

namespace beatsynth::cli {

TimbreOption::TimbreOption(Parameters& list)
    : Parameter(
          list,
          {"--timbre", "TIMBRE",
           formatted("Amplitudes (1,0.5,0,0.25), ratio:amplitude pairs, a recording of a note,\n"
                     "its analysis as JSON, or a name:\n{}",
                     timbre_names)}) {}

std::string TimbreOption::input_path() const {
  const std::string typed = text();
  if (is_spelled_timbre(typed)) return {};
  // A missing "horn.wav" is reported as a file, and a misspelt "sqare" as a name.
  const std::string extension = std::filesystem::path(typed).extension().string();
  const bool has_extension =
      extension.size() > 1 && std::isalpha(static_cast<unsigned char>(extension[1])) != 0;
  std::error_code ignored;
  return has_extension || std::filesystem::exists(typed, ignored) ? typed : std::string();
}

Timbre TimbreOption::read(bool quiet) const {
  const std::string path = input_path();
  if (path.empty()) return given() ? parse_timbre(text()) : Timbre{};
  const Stage stage("Reading the timbre", quiet, terminal_while_reading(path));
  return read_timbre(path, print_warning, stage.progress());
}

std::vector<double> TimbreParameters::pitches_hz(const Parameter& pitch) const {
  const std::string typed = pitch.text();
  std::string plain;
  for (std::string_view rest = typed; !rest.empty();)
    append_plain(plain, take_character(rest, Encoding::bytes));
  std::vector<double> pitches;
  for (const std::string_view word : split(plain, ',')) {
    const auto key = parse_note_name(word);
    const auto hz = key ? key_to_hz(*key, a4_hz()) : parse_number(word);
    if (!hz)
      throw OptionError(
          formatted("{} must be in Hz or a note name, not {}", pitch.name(), quote(word)));
    pitches.push_back(*hz);
  }
  return pitches;
}

}  // namespace beatsynth::cli
