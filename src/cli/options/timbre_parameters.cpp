#include "cli/options/timbre_parameters.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "beatsynth/timbre.hpp"
#include "cli/options/files.hpp"
#include "cli/options/score_parameters.hpp"
#include "cli/terminal/console.hpp"
#include "cli/terminal/stage.hpp"
#include "formats/text/amounts.hpp"
#include "formats/text/suggestions.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::cli {
namespace {

Timbre spelled_timbre(const std::string& text) {
  try {
    return parse_timbre(text);
  } catch (const OptionError&) {
    if (is_spelled_timbre(text) || is_one_of(text, "noise")) throw;
    std::string_view name;
    if (const auto instrument = find_instrument(text)) {
      name = instrument_name(*instrument);
    } else if (word_meant(text, split(timbre_names, ' ')).empty()) {
      name = word_meant(text, program_names());
    }
    if (name == instrument_name(Instrument::drums))
      throw OptionError(formatted("{} is not a timbre; {}", quote(text), how_drums_play));
    if (name.empty()) throw;
    throw OptionError(
        formatted("{} is not a timbre; for the instrument, play a score with --instrument {}",
                  quote(text), name));
  }
}

}  // namespace

std::string timbre_path_in(const std::string& text) {
  return !is_spelled_timbre(text) && seems_a_file(text) ? text : std::string();
}

Timbre timbre_named(const std::string& text, bool quiet) {
  if (timbre_path_in(text).empty()) return spelled_timbre(text);
  const Stage stage("Reading the timbre", quiet, terminal_while_reading(text));
  return read_timbre(text, print_warning, stage.progress());
}

TimbreOption::TimbreOption(Parameters& list, bool takes_noise)
    : Parameter(list,
                {"--timbre", "TIMBRE",
                 formatted("Amplitudes (1,0.5,0,0.25), ratio:amplitude pairs, also with an offset "
                           "and the seconds of a decay (1+2Hz:0.5:4), a recording of a note, "
                           "its analysis as JSON, or a name: {}{}",
                           timbre_names, takes_noise ? " noise" : "")}),
      takes_noise_(takes_noise) {}

std::vector<std::string_view> TimbreOption::words() const {
  std::vector<std::string_view> names = split(timbre_names, ' ');
  if (takes_noise_) names.emplace_back("noise");
  return names;
}

double TimbreParameters::pitch_hz(std::string_view name, std::string_view text) const {
  if (const auto hz = parse_pitch(trim(as_typed(text)), a4_hz())) return *hz;
  throw OptionError(
      formatted("{} must be in Hz or a note name such as A4, not {}", name, quote(text)));
}

std::vector<double> TimbreParameters::pitches_hz(const Parameter& pitch) const {
  const std::string plain = as_typed(pitch.text());
  if (is_one_number_with_comma(plain)) {
    if (is_letter(plain.back())) return {pitch_hz(pitch.name(), plain)};
    print_warning(formatted("{0} counts as two pitches; for one, write {0}Hz", plain));
  }
  std::vector<double> pitches;
  for (const std::string_view word : split(plain, ','))
    pitches.push_back(pitch_hz(pitch.name(), word));
  return pitches;
}

void TimbreParameters::warn_of_unused(const Parameter& pitch) const {
  const std::string plain = as_typed(pitch.text());
  if (std::ranges::none_of(split(plain, ','),
                           [](std::string_view word) { return parse_note_name(word).has_value(); }))
    warn_of_no_effect(a4, formatted("since {} names no note", pitch.name()));
}

}  // namespace beatsynth::cli
