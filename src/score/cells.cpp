#include "score/cells.hpp"

#include "core/format.hpp"
#include "core/limits.hpp"
#include "core/pitch.hpp"
#include "text/words.hpp"

namespace beatsynth {

bool is_rest(std::string_view cell) { return is_one_of(cell, "nan -nan rest r"); }

double read_key(const RowReader& row, std::string_view cell, double zero_key) {
  const auto named = parse_note_name(cell);
  const double key = named ? *named : zero_key + row.number(cell, "a pitch");
  if (std::abs(key - a4_key) > limits::max_pitch) {
    row.fail(formatted("the pitch {} is past the limit of {} half steps from A4", quote(cell),
                       limits::max_pitch));
  }
  return key;
}

double read_amount(const RowReader& row, std::string_view cell, std::string_view what) {
  const double amount = row.number(cell, what);
  if (amount < 0 || amount > limits::max_length) {
    row.fail(formatted("{} is not {}: it must be from 0 to {:g}", quote(cell), what,
                       limits::max_length));
  }
  return amount;
}

void append_note(const RowReader& row, const Note& note, Score& score) {
  if (score.notes.size() >= limits::max_notes) row.fail(too_many_notes());
  score.notes.push_back(note);
}

}  // namespace beatsynth
