// Picks the reader for a score, and checks what all formats must satisfy.
#include "score/read_music.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "core/limits.hpp"
#include "core/warn.hpp"
#include "instrument/names.hpp"
#include "score/midi/file.hpp"
#include "score/midi/score.hpp"
#include "score/text_score.hpp"
#include "transcription/transcribe.hpp"

namespace beatsynth {
namespace {

// Leaves the notes in the arrangement if they have seats, and otherwise in the list.
Music read_by_content(const std::filesystem::path& path, InputFile& file,
                      const ScoreOptions& options, WantedSeats wanted, const Warn& warn) {
  const bool wants_seats = wanted.instruments || wanted.places;
  Music music;
  if (midi::is_midi(file.head())) {
    file.limit_to(limits::max_score_bytes);
    midi::Performance played =
        midi::perform(file.name(), file.read_all(), options, wanted.instruments, warn);
    music.hides_ensemble = played.hides_ensemble;
    music.marked_loop = played.marked_loop;
    music.spelling = played.spelling;
    if (wants_seats) {
      music.arrangement = std::move(played.arrangement);
    } else {
      music.listed = {flatten(played.arrangement).score};
    }
    return music;
  }

  if (may_be_recording(file.head())) {
    Recording recording(path, file, warn);
    music.listed = {transcribe(recording, options, warn)};
  } else {
    file.limit_to(limits::max_score_bytes);
    file.report_to(options.progress);
    music.listed = read_text_score(file, wanted, warn, &music.spelling);
    music.is_text = true;
  }
  if (wants_seats || music.is_arranged()) music.arrangement = arrange(music.listed);
  return music;
}

void cast_parts(Arrangement& arrangement, const ArrangementOptions& options) {
  for (Part& part : arrangement.parts) {
    if (part.instrument == Instrument::drums) continue;
    for (PlayedNote& played : part.notes) played.note.key += options.score.transpose;
    if (options.ensemble && part.instrument == Instrument::plain) part.instrument = piano;
    part.instrument = options.instrument.value_or(part.instrument);
  }
}

}  // namespace

Music read_music(const std::filesystem::path& path, const ArrangementOptions& options,
                 bool wants_places, const Warn& warn) {
  const double transpose = options.score.transpose;
  require_between("the transposition", transpose, -limits::max_pitch, limits::max_pitch);
  require_between("the number of voices", options.score.voices, 1, limits::max_voices);
  if (options.instrument >= Instrument::drums)
    throw OptionError(
        "the instrument for all pitched parts must be from 1 to 128, and not the drums");
  InputFile file(path);
  const WantedSeats wanted{options.ensemble || options.instrument, wants_places};
  Music music = read_by_content(path, file, options.score, wanted, warn);

  music.name = file.name();
  music.spelling.transpose(transpose);
  Score& score = music.listed.score;
  if (music.arrangement.parts.empty()) {
    for (Note& note : score.notes) note.key += transpose;
    std::ranges::stable_sort(score.notes, {}, &Note::onset_s);
  } else {
    cast_parts(music.arrangement, options);
    music.listed = flatten(music.arrangement);
  }
  if (score.notes.empty()) throw Error(file.name() + ": the score has no notes");
  if (!(score.length_s > 0)) throw Error(file.name() + ": the score's lengths add up to 0");
  return music;
}

Arrangement read_arrangement(const std::filesystem::path& path, const ArrangementOptions& options,
                             const Warn& warn) {
  return read_music(path, options, true, or_ignore(warn)).arrangement;
}

Score read_score(const std::filesystem::path& path, const Warn& warn) {
  return read_score(path, {}, warn);
}

Score read_score(const std::filesystem::path& path, const ScoreOptions& options, const Warn& warn) {
  Music music = read_music(path, {.score = options, .ensemble = false}, false, or_ignore(warn));
  const auto is_drums = [](const Part& part) { return part.instrument == Instrument::drums; };
  if (std::erase_if(music.arrangement.parts, is_drums) == 0) return std::move(music.listed.score);

  const std::string message =
      formatted("{}: left out {}; read_arrangement keeps them", path.string(),
                counted(music.listed.seats.size() - count_notes(music.arrangement), "drum note"));
  if (music.arrangement.parts.empty()) throw Error(message);
  or_ignore(warn)(message);
  return flatten(music.arrangement).score;
}

}  // namespace beatsynth
