#include "score/note_list.hpp"

#include <algorithm>
#include <array>

#include "core/format.hpp"
#include "score/cells.hpp"
#include "text/columns.hpp"

namespace beatsynth {
namespace {

constexpr Unit seconds{"in seconds",
                       "ms msec millis milliseconds beat beats tick ticks samples frames"};
constexpr std::array note_columns{
    Column{"onset", true, seconds}, Column{"key", true, {"MIDI keys or note names", "hz"}},
    Column{"duration", true, seconds}, Column{"gain", false, linear_unit}};

}  // namespace

std::optional<Score> read_note_list(RowReader& row, const Warn& warn) {
  auto header = Header::match(row, note_columns, warn);
  if (!header) return std::nullopt;
  Score score;
  while (row.next()) {
    if (header->is_repeated(row)) continue;
    const Cells& cells = header->select(row);
    Note note{.onset_s = read_amount(row, cells[0], "an onset"),
              .duration_s = read_amount(row, cells[2], "a duration")};
    score.length_s = std::max(score.length_s, note.onset_s + note.duration_s);
    if (is_rest(cells[1])) continue;
    note.key = read_key(row, cells[1], 0);
    if (!cells[3].empty()) note.gain = read_amount(row, cells[3], "a gain");
    append_note(row, note, score);
  }
  return score;
}

std::string format_note_list(const Score& score) {
  // Fifteen digits are what a spreadsheet keeps, and they hide rounding in the last bit.
  std::string text = "onset_s,key,duration_s,gain\n";
  for (const Note& note : score.notes) {
    text += formatted("{:.15g},{:.15g},{:.15g},{:.15g}\n", note.onset_s, note.key, note.duration_s,
                      note.gain);
  }
  return text;
}

double end_of_notes_s(const Score& score) {
  double end_s = 0;
  for (const Note& note : score.notes) end_s = std::max(end_s, note.onset_s + note.duration_s);
  return end_s;
}

}  // namespace beatsynth
