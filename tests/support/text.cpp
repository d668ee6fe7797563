#include "support/text.hpp"

#include <algorithm>

#include "formats/typed/text_score.hpp"

namespace beatsynth::test {

Reading::Reading(const std::string& text) {
  InputFile file("s", text);
  Score score =
      read_text_score(file, {}, [&](const std::string& line) { warnings += line + "\n"; }).score;
  std::ranges::stable_sort(score.notes, {}, &Note::onset_s);
  for (const Note& note : score.notes) {
    notes.insert(notes.end(), {note.onset_s, note.key, note.duration_s});
    gains.push_back(note.gain);
  }
}

}  // namespace beatsynth::test
