// Picks the reader for a score, and checks what all formats must satisfy.
#include <algorithm>

#include "beatsynth/score.hpp"
#include "core/limits.hpp"
#include "score/midi_file.hpp"
#include "score/midi_score.hpp"
#include "score/text_score.hpp"

namespace beatsynth {

Score read_score(const std::filesystem::path& path, const Warn& warn) {
  return read_score(path, {}, warn);
}

Score read_score(const std::filesystem::path& path, const ScoreOptions& options, const Warn& warn) {
  require_between("the transposition", options.transpose, -limits::max_pitch, limits::max_pitch);
  InputFile file(path);
  file.limit_to(limits::max_score_bytes);
  Score score = is_midi(file.head()) ? read_midi_score(file.name(), file.read_all(), options, warn)
                                     : read_text_score(file, warn);
  if (score.notes.empty()) throw Error(file.name() + ": the score has no notes");
  if (!(score.length_s > 0)) throw Error(file.name() + ": the score's lengths add up to 0");
  for (Note& note : score.notes) note.key += options.transpose;
  std::ranges::stable_sort(score.notes, {}, &Note::onset_s);
  return score;
}

}  // namespace beatsynth
