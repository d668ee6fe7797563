#include "cli/timbre_options.hpp"

#include <fmt/core.h>

#include "core/limits.hpp"
#include "core/pitch.hpp"
#include "text/encoding.hpp"
#include "text/words.hpp"

namespace beatsynth::cli {

Parameters timbre_parameters() {
  return {{"--timbre", "TIMBRE",
           "Amplitudes (1,0.5,0,0.25), ratio:amplitude pairs, or a name:\n"
           "sine saw square triangle organ bell string oo oh ah eh ee shepard"},
          {"--a4", "HZ", "The pitch of A4 (440)"}};
}

Timbre timbre_of(const Arguments& arguments) {
  return parse_timbre(arguments.text("--timbre", "sine"));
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
      throw OptionError(fmt::format("PITCH must be in Hz or a note name, not {}", quote(word)));
    pitches.push_back(*hz);
  }
  return pitches;
}

}  // namespace beatsynth::cli
