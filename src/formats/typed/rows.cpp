// A typed score's rows of a pitch, a length and a gain, such as "C4 4 0.5".
#include <algorithm>
#include <utility>

#include "base/format.hpp"
#include "formats/text/words.hpp"
#include "formats/typed/typed_score.hpp"

namespace beatsynth::typed {
namespace {

// A whole bar on a line: "C4 4 E4 4". Pitches that are numbers could as well be more columns.
bool are_pairs(const Cells& values, bool are_drums) {
  if (values.size() < 4 || values.size() % 2 != 0) return false;
  for (std::size_t at = 0; at < values.size(); at += 2) {
    if (!(are_drums || is_pitch(values[at])) || parse_quantity(values[at])) return false;
  }
  return true;
}

// "open hat 2" is one name and a length.
Cells with_whole_names(Cells values) {
  const auto is_word = [](std::string_view value) {
    return !has_digit(value) && !is_quantity(value);
  };
  for (std::size_t at = 0; at + 1 < values.size(); at += 2) {
    while (at + 2 < values.size() && is_word(values[at]) && is_word(values[at + 1])) {
      values[at] = {values[at].data(), values[at + 1].data() + values[at + 1].size()};
      values.erase(values.begin() + static_cast<std::ptrdiff_t>(at) + 1);
    }
  }
  return values;
}

}  // namespace

void TypedScore::take_row() {
  if (!layout_.is_loose(*row_)) {
    take_note(layout_.select(*row_));
  } else if (builder_.plays_drums()) {
    take_values(with_whole_names(row_->values()));
  } else {
    take_values(row_->values());
  }
}

void TypedScore::take_values(const Cells& values) {
  if (are_pairs(values, builder_.plays_drums())) {
    for (std::size_t at = 0; at < values.size(); at += 2) take_note({values[at], values[at + 1]});
  } else if (values.size() == 2 || values.size() == 3) {
    take_note(values);
  } else {
    row_->fail(
        formatted("{} is not a pitch, a length and perhaps a gain{}", quote(row_->text()),
                  values.size() > 3 ? "; give each note a row, or other columns a heading" : ""));
  }
}

void TypedScore::take_note(const Cells& cells) {
  const InstrumentAndPan player = builder_.player_of(*row_, layout_, cells);
  const std::string_view pitch = layout_.pitch.in(cells);
  const std::span<const Note> notes = read_pitches(pitch, player.is_drums());

  const std::string_view length_cell = layout_.length.in(cells);
  row_->point_at(length_cell);
  const Time length = in_own_unit(read_time(*row_, length_cell, layout_.length.unit, "a length"));
  if (length.amount > 0) held_length_ = length;

  const std::string_view gain_cell = layout_.gain.in(cells);
  row_->point_at(gain_cell);
  const double gain = read_gain(*row_, gain_cell, layout_.gain.unit);
  row_->point_at(pitch);
  add_chord(notes, player, {.starts_row = pitch.data() == row_->cells()[0].data(), .gain = gain},
            length);
  doubt(cells);
}

void TypedScore::doubt(const Cells& cells) {
  const std::string_view length = layout_.length.in(cells);
  const std::string_view gain = layout_.gain.in(cells);
  // numpy prints every whole number so, also the pitch.
  if (length.ends_with('.') && !layout_.pitch.in(cells).ends_with('.') &&
      !std::exchange(doubted_dot_, true)) {
    const double plain = parse_quantity(length).value_or(0);
    warn_(row_->locate(formatted("the length {} counts as {:g}; write a dotted note as {:g}",
                                 quote(length), plain, 1.5 * plain)));
  }

  const bool is_fraction = !gain.empty() && (gain.find('/') != std::string_view::npos ||
                                             static_cast<unsigned char>(gain.front()) > 0x7F);
  if (!is_fraction || !layout_.is_usual || (layout_.names_gain && row_->separator() == ' ')) return;
  const std::string_view gap(length.data() + length.size(), gain.data());
  if (gap.find_first_not_of(' ') != std::string_view::npos) return;
  const double fraction = parse_quantity(gain).value_or(1);
  if (fraction >= 1 || !std::ranges::all_of(length, is_digit)) return;
  if (std::exchange(doubted_fraction_, true)) return;
  warn_(
      row_->locate(formatted("\"{0} {1}\" counts as the length {0} and the gain {1}; write one "
                             "length as {2:g}, or the gain as {3:g}",
                             length, gain, parse_number(length).value_or(0) + fraction, fraction)));
}

}  // namespace beatsynth::typed
