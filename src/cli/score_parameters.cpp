#include "cli/score_parameters.hpp"

#include <cmath>

#include "cli/console.hpp"
#include "cli/stage.hpp"
#include "core/format.hpp"

namespace beatsynth::cli {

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

Score ScoreParameters::read(bool quiet) const {
  const Stage stage("Reading the score", quiet, terminal_while_reading(path.text()));
  const ScoreOptions options{.transpose = transpose.value_or(0),
                             .channels = channels.value(),
                             .voices = voices.value_or(ScoreOptions{}.voices),
                             .progress = stage.progress()};
  return read_score(path.text(), options, print_warning);
}

Piece PieceParameters::build(const CommonParameters& common) const {
  // A wrong length is refused before a long file is read.
  if (seconds.value()) make_timing(seconds.value_or(0), common.rate_hz());
  TableOptions options{.rate_hz = common.rate_hz(),
                       .exact_pitch = exact_pitch.given(),
                       .threads = common.threads.value_or(0),
                       .shape = shape.value_or(Shape::beat),
                       .timbre = voicing.timbre.read(common.quiet.given()),
                       .a4_hz = voicing.a4_hz()};
  Score notes = score.read(common.quiet.given());
  if (!seconds.value() &&
      (notes.length_s > limits::max_seconds || notes.length_s * options.rate_hz < 1)) {
    throw Error(
        formatted("{}: the score lasts {:g} s, outside the limits of one sample to {:g} s; give {}",
                  score.path.text(), notes.length_s, limits::max_seconds, seconds.name()));
  }
  options.seconds = seconds.value_or(notes.length_s);
  const Stage stage("Building the table", common.quiet.given());
  options.progress = stage.progress();
  options.cosines_per_note = cosines.value() ? *cosines.value() : choose_cosines(notes, options);

  PhasorTable table = build_table(notes, options, print_warning);
  std::string detail =
      formatted(" ({} notes, {} cosines each{})", notes.notes.size(), options.cosines_per_note,
                cosines.value() ? "" : ", chosen by auto");
  return {std::move(notes), std::move(options), std::move(table), std::move(detail)};
}

}  // namespace beatsynth::cli
