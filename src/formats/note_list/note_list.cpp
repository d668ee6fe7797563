#include "formats/note_list/note_list.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "formats/names/choices.hpp"
#include "formats/names/parts.hpp"
#include "formats/note_columns/values.hpp"
#include "formats/text/words.hpp"
#include "music/notes.hpp"

namespace beatsynth {
namespace {

// No music has notes that last this long on average; milliseconds, ticks and samples do.
constexpr double unlikely_duration_s = 30;

// Makes each note last until the next onset, and the last as long as the one before. `onsets`
// includes those of the rests.
void fill_durations(std::span<Note> notes, std::vector<double> onsets, double beat_s) {
  std::ranges::sort(onsets);
  onsets.erase(std::unique(onsets.begin(), onsets.end()), onsets.end());
  const double last_s = onsets.size() > 1 ? onsets.back() - onsets.end()[-2] : beat_s;
  for (Note& note : notes) {
    const auto next = std::ranges::upper_bound(onsets, note.onset_s);
    note.duration_s = next == onsets.end() ? last_s : *next - note.onset_s;
  }
}

bool has_unlikely_times(std::span<const Note> notes) {
  double total_s = 0;
  for (const Note& note : notes) total_s += note.duration_s;
  return total_s > unlikely_duration_s * static_cast<double>(notes.size());
}

// Fifteen digits are what a spreadsheet keeps, and they hide rounding in the last bit.
void append_cell(std::string& text, double number) {
  std::array<char, 32> digits;
  text.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number,
                                           std::chars_format::general, 15)
                                 .ptr);
  text += ',';
}

}  // namespace

Piece read_note_list(RowReader& row, const Layout& layout, double beat_s, PartBuilder& builder,
                     const Warn& warn) {
  const std::int64_t first_line = row.source().line();
  bool names_unit = layout.onset.unit != Unit::none;
  bool has_tempo = false;
  const auto read_seconds = [&](const Field& field, const Cells& cells, std::string_view what) {
    const std::string_view cell = field.in(cells);
    names_unit = names_unit || !is_digit(cell.back());
    const auto [amount, unit] =
        read_time(row, cell, field.unit == Unit::none ? Unit::seconds : field.unit, what);
    const std::optional<double> seconds = seconds_in(unit);
    has_tempo = has_tempo || !seconds;
    return amount * seconds.value_or(unit == Unit::beats ? beat_s : beat_s / 4);
  };

  std::vector<Note> notes;
  double length_s = 0;
  PitchColumn pitches(layout.pitch.unit);
  std::vector<double> onsets;
  do {
    if (layout.is_repeated(row) || (layout.has_lone_times && row.cells().size() == 1)) continue;
    const Cells cells = layout.select(row);
    Note note{.onset_s = read_seconds(layout.onset, cells, "an onset")};
    if (layout.length) {
      note.duration_s = read_seconds(layout.length, cells, "a duration");
    } else if (layout.end) {
      note.duration_s = read_seconds(layout.end, cells, "an end") - note.onset_s;
      if (note.duration_s < 0) {
        row.fail(
            formatted("{} ends before it starts; a column of durations needs the heading "
                      "duration",
                      quote(row.text())));
      }
    } else {
      onsets.push_back(note.onset_s);
    }
    length_s = std::max(length_s, note.onset_s + note.duration_s);
    if (is_rest(layout.pitch.in(cells))) continue;
    note.gain = read_gain(row, layout.gain.in(cells), layout.gain.unit);
    const InstrumentAndPan player = builder.player_of(row, layout, cells);
    pitches.read(row, layout.pitch.in(cells), note, player.is_drums(), notes);
    builder.assign(player, notes.size());
  } while (row.next());

  if (!onsets.empty()) fill_durations(notes, std::move(onsets), beat_s);
  pitches.warn_of_unit(row.source(), warn);

  if (!names_unit && has_unlikely_times(notes)) {
    warn({row.source().locate(first_line,
                              "the times look like samples, ticks or milliseconds, but count as "
                              "seconds; name the unit in the heading, as in onset_ms"),
          {Remedy::set_seconds}});
  }
  for (const Note& note : notes) length_s = std::max(length_s, note.onset_s + note.duration_s);
  Piece piece = std::move(builder).finish(notes, length_s, false);
  separate_volumes(piece);
  piece.spelling = pitches.spelling();
  piece.lacks_metre = true;
  if (has_tempo) piece.tempo.emplace(beat_s);
  return piece;
}

std::string format_notes(const Piece& piece, const Progress& progress) {
  std::vector<ListedNote> list = list_notes(piece);
  std::erase_if(list, [&](const ListedNote& listed) { return piece.parts[listed.part].gain == 0; });
  const bool is_arranged = piece.is_arranged || has_instruments(piece);
  std::string text = "onset_s,key,duration_s,gain";
  text += is_arranged ? ",instrument,pan\n" : "\n";
  std::vector<std::string> sounds;
  sounds.reserve(piece.parts.size());
  for (const Part& part : piece.parts)
    sounds.push_back(
        csv_text(name_of_choice({part.instrument, part.patch}, piece.soundfont.get())));
  for (std::size_t i = 0; i < list.size(); ++i) {
    report_step(progress, i, list.size());
    const Note& note = list[i].note;
    const double gain = note.gain * piece.parts[list[i].part].gain;
    for (const double number : {note.onset_s, note.key, note.duration_s, gain})
      append_cell(text, number);
    if (is_arranged) append_cell(text.append(sounds[list[i].part]).append(","), list[i].pan);
    text.back() = '\n';
  }
  return text;
}

}  // namespace beatsynth
