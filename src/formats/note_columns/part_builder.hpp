// Who plays a text score's notes, and where: the lines "instrument cello" and "pan -0.5", and
// columns with those headings.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "formats/note_columns/layout.hpp"
#include "music/arrangement.hpp"

namespace beatsynth {

/// Whether the row has the form of such a line.
bool is_seat_line(const Row& row);

/// Whether the cells name an instrument and a pan, or are empty.
bool is_seat(std::string_view instrument, std::string_view pan);

class Seating {
 public:
  /// Returns whether the current row is such a line. Where it `may_be_title`, prose is none.
  bool take_line(const RowReader& row, bool may_be_title, const Warn& warn);
  /// Lines above the first voice and its notes hold for every voice; the others end with theirs.
  void start_voice(bool has_notes);

  /// Of the current row's notes.
  Seat seat_of(const RowReader& row, const Layout& layout, const Cells& cells);
  [[nodiscard]] bool plays_drums() const { return seat_.instrument == Instrument::drums; }
  /// Gives that seat to the notes that have none, up to `count`.
  void assign(Seat seat, std::size_t count);
  /// None, if the score names none.
  std::vector<Seat> take() { return std::move(seats_); }

 private:
  std::optional<Instrument> instrument_of(std::string_view name);

  Seat seat_;
  std::optional<Seat> voice_default_;
  bool is_named_ = false;
  std::size_t count_ = 0;
  std::vector<Seat> seats_;
  /// The search for a name takes far longer than a row does.
  std::map<std::string, std::optional<Instrument>, std::less<>> instruments_;
};

}  // namespace beatsynth
