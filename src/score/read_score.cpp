// Picks the reader for a score, and checks what all formats must satisfy.
#include <algorithm>

#include "beatsynth/score.hpp"
#include "core/limits.hpp"
#include "score/text_score.hpp"

namespace beatsynth {

Score read_score(const std::filesystem::path& path, const Warn& warn) {
  InputFile file(path);
  file.limit_to(limits::max_score_bytes);
  Score score = read_text_score(file, warn);
  if (score.notes.empty()) throw Error(file.name() + ": the score has no notes");
  if (!(score.length_s > 0)) throw Error(file.name() + ": the score's lengths add up to 0");
  std::ranges::stable_sort(score.notes, {}, &Note::onset_s);
  return score;
}

}  // namespace beatsynth
