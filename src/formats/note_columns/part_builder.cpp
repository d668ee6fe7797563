#include "formats/note_columns/part_builder.hpp"

#include <cmath>
#include <utility>

#include "base/format.hpp"
#include "formats/names/instruments.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

constexpr std::string_view seat_line_marks = " \t:=,;|\"";

struct SeatLine {
  bool is_pan = false;
  std::string_view value;
};

std::string_view without_marks(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(seat_line_marks), text.size()));
  return text.substr(0, text.find_last_not_of(seat_line_marks) + 1);
}

std::optional<SeatLine> seat_line_of(const Row& row) {
  // Most rows are notes, and need not be cut up again.
  if (row.text.find_first_of("nN") == std::string_view::npos) return std::nullopt;
  const std::string_view text = without_marks(row.text);
  const std::string_view word = text.substr(0, text.find_first_of(seat_line_marks));
  if (!is_one_of(word, "instrument pan")) return std::nullopt;
  return SeatLine{is_one_of(word, "pan"), without_marks(text.substr(word.size()))};
}

std::optional<double> find_pan(std::string_view text) {
  if (is_one_of(text, "left")) return -1;
  if (is_one_of(text, "centre center middle")) return 0;
  if (is_one_of(text, "right")) return 1;
  const auto pan = parse_quantity(text);
  return pan && std::abs(*pan) <= 1 ? std::optional(*pan + 0.0) : std::nullopt;
}

std::string not_a_pan(std::string_view text) {
  return formatted("{} is not a pan from -1, the left, to 1, the right", quote(text));
}

}  // namespace

bool is_seat_line(const Row& row) { return row.cells.size() <= 2 && seat_line_of(row); }

bool is_seat(std::string_view instrument, std::string_view pan) {
  return (instrument.empty() || find_instrument(instrument)) && (pan.empty() || find_pan(pan));
}

bool Seating::take_line(const RowReader& row, bool may_be_title, const Warn& warn) {
  const std::optional<SeatLine> line = seat_line_of(row.row());
  if (!line) return false;
  const auto pan = line->is_pan ? find_pan(line->value) : seat_.pan;
  const auto instrument = line->is_pan ? seat_.instrument : instrument_of(line->value);
  if (pan && instrument) {
    seat_ = {*instrument, *pan};
    is_named_ = true;
    return true;
  }

  const std::string fault = line->is_pan ? not_a_pan(line->value) : not_an_instrument(line->value);
  const Remedy remedy = line->is_pan ? Remedy::none : Remedy::list_instruments;
  if (!may_be_title || (line->is_pan && is_quantity(line->value))) row.fail(fault, remedy);
  // Such a title opened in version 1.0, so it must go on opening.
  if (line->is_pan || line->value.empty()) return false;
  warn({row.locate(formatted("skipped the line as a title, since {}", fault)), {remedy}});
  return true;
}

void Seating::start_voice(bool has_notes) {
  if (!voice_default_) voice_default_ = has_notes ? Seat{} : seat_;
  seat_ = *voice_default_;
}

Seat Seating::seat_of(const RowReader& row, const Layout& layout, const Cells& cells) {
  Seat seat = seat_;
  if (const std::string_view cell = layout.instrument.in(cells); !cell.empty()) {
    const auto instrument = instrument_of(cell);
    if (!instrument) row.fail(not_an_instrument(cell), Remedy::list_instruments);
    seat.instrument = *instrument;
    is_named_ = true;
  }
  if (const std::string_view cell = layout.pan.in(cells); !cell.empty()) {
    const auto pan = find_pan(cell);
    if (!pan) row.fail(not_a_pan(cell));
    seat.pan = *pan;
    is_named_ = true;
  }
  return seat;
}

void Seating::assign(Seat seat, std::size_t count) {
  const std::size_t earlier = std::exchange(count_, count);
  if (!is_named_) return;
  seats_.resize(earlier);
  seats_.resize(count, seat);
}

std::optional<Instrument> Seating::instrument_of(std::string_view name) {
  if (const auto known = instruments_.find(name); known != instruments_.end()) return known->second;
  return instruments_[std::string(name)] = find_instrument(name);
}

}  // namespace beatsynth
