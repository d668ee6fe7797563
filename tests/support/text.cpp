#include "support/text.hpp"

#include <algorithm>

#include "formats/typed/text_score.hpp"
#include "music/notes.hpp"

namespace beatsynth::test {

Score score_of(const Piece& piece) {
  Score score{{}, piece.length_s};
  for (const ListedNote& listed : list_notes(piece)) score.notes.push_back(listed.note);
  return score;
}

Reading::Reading(const std::string& text) {
  InputFile file("s", text);
  const Score score = score_of(
      read_text_score(file, {}, [&](const std::string& line) { warnings += line + "\n"; }));
  for (const Note& note : score.notes) {
    notes.insert(notes.end(), {note.onset_s, note.key, note.duration_s});
    gains.push_back(note.gain);
  }
}

}  // namespace beatsynth::test
