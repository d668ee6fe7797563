#include "cli/options/score_parameters.hpp"

#include <cmath>

#include "base/format.hpp"
#include "cli/options/files.hpp"
#include "cli/terminal/console.hpp"
#include "cli/terminal/stage.hpp"
#include "formats/names/instruments.hpp"
#include "formats/text/amounts.hpp"
#include "synth/timbre.hpp"

namespace beatsynth::cli {
namespace {

Instrument instrument_named(std::string_view name, std::string_view text) {
  const std::optional<Instrument> found = find_instrument(text);
  if (found == Instrument::drums) {
    throw OptionError(formatted("{} is for the pitched parts; {}", name, how_drums_play));
  }
  if (found) return *found;
  if (is_one_of(text, timbre_names))
    throw OptionError(
        formatted("{} is a timbre, and no instrument; use --timbre {}", quote(text), text));
  throw OptionError(formatted("{}: {}", name, not_an_instrument(text)), {Remedy::list_instruments});
}

std::optional<std::string> text_if_given(const Parameter& parameter) {
  return parameter.given() ? std::optional(parameter.text()) : std::nullopt;
}

}  // namespace

MidiChannels channel_list(std::string_view name, std::string_view text) {
  MidiChannels channels;
  if (lowercase(text) == "all") return channels.set();
  for (const std::string_view item : split(text, ',')) {
    const auto ends = split(item, '-');
    const double first = parse_number(ends.front()).value_or(0);
    const double last = parse_number(ends.back()).value_or(0);
    if (ends.size() > 2 || first < 1 || last < first || last > 16 || std::floor(first) != first ||
        std::floor(last) != last) {
      throw OptionError(formatted("{} takes all, or numbers from 1 to 16 such as 1,3-5, not {}",
                                  name, quote(text)));
    }
    for (auto channel = std::lround(first); channel <= std::lround(last); ++channel)
      channels.set(channel - 1);
  }
  return channels;
}

InstrumentOption::InstrumentOption(Parameters& list)
    : Value(list,
            {"--instrument", "NAME",
             "Play all but the drums with one, such as piano, cello or 57; beatsynth instruments "
             "lists them"},
            instrument_named) {}

std::vector<std::string_view> InstrumentOption::words() const { return program_names(); }

void ScoreParameters::check() const {
  excerpt.check();
  refuse_without(keymap, tuning);
  refuse_together(peaks, voices);
  if (parse_hertz(tuning.text()) && !seems_a_file(tuning.text()))
    throw OptionError(formatted("{} takes a Scala file; --a4 sets the pitch of A4", tuning.name()));
  if ((path.text() == "-") + (tuning.text() == "-") + (keymap.text() == "-") > 1)
    throw OptionError("only one of the score, the tuning and its map can be standard input");
}

Music ScoreParameters::read(bool quiet, int threads, bool has_a4) const {
  const Stage stage("Reading the score", quiet, terminal_while_reading(path.text()));
  const ScoreOptions options{.transpose = transpose.value_or(0),
                             .channels = channels.value(),
                             .voices = voices.value_or(ScoreOptions{}.voices),
                             .progress = stage.progress(),
                             .tempo_bpm = tempo.value(),
                             .tune = text_if_given(tune),
                             .tuning = text_if_given(tuning),
                             .keymap = text_if_given(keymap),
                             .peaks = peaks.value(),
                             .threads = threads,
                             .warns_of_tuning = !has_a4};
  Music music = read_music(path.text(), {options, ensemble.given(), instrument.value()},
                           stereo.given(), print_warning);
  excerpt.cut(music);
  return music;
}

}  // namespace beatsynth::cli
