// Picks the reader for a score, and checks what all formats must satisfy.
#include <algorithm>

#include "beatsynth/score.hpp"
#include "core/limits.hpp"
#include "core/warn.hpp"
#include "score/midi/file.hpp"
#include "score/midi/score.hpp"
#include "score/text_score.hpp"
#include "transcription/transcribe.hpp"

namespace beatsynth {
namespace {

Score read_by_content(const std::filesystem::path& path, InputFile& file,
                      const ScoreOptions& options, const Warn& warn) {
  if (!midi::is_midi(file.head()) && may_be_recording(file.head())) {
    Recording recording(path, file, warn);
    return transcribe(recording, options, warn);
  }
  file.limit_to(limits::max_score_bytes);
  if (midi::is_midi(file.head()))
    return flatten(midi::read_arrangement(file.name(), file.read_all(), options.channels, warn,
                                          options.progress));
  file.report_to(options.progress);
  return read_text_score(file, warn);
}

}  // namespace

Score read_score(const std::filesystem::path& path, const Warn& warn) {
  return read_score(path, {}, warn);
}

Score read_score(const std::filesystem::path& path, const ScoreOptions& options, const Warn& warn) {
  require_between("the transposition", options.transpose, -limits::max_pitch, limits::max_pitch);
  require_between("the number of voices", options.voices, 1, limits::max_voices);
  InputFile file(path);
  Score score = read_by_content(path, file, options, or_ignore(warn));
  if (score.notes.empty()) throw Error(file.name() + ": the score has no notes");
  if (!(score.length_s > 0)) throw Error(file.name() + ": the score's lengths add up to 0");
  for (Note& note : score.notes) note.key += options.transpose;
  std::ranges::stable_sort(score.notes, {}, &Note::onset_s);
  return score;
}

}  // namespace beatsynth
