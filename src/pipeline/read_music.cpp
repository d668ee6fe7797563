// Picks the reader for a score, and checks what all formats must satisfy.
#include "pipeline/read_music.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/warn.hpp"
#include "formats/abc/book.hpp"
#include "formats/abc/tune.hpp"
#include "formats/midi/file.hpp"
#include "formats/midi/score.hpp"
#include "formats/musicxml/document.hpp"
#include "formats/names/instruments.hpp"
#include "formats/scala/retune.hpp"
#include "formats/sheet/perform.hpp"
#include "formats/typed/text_score.hpp"
#include "music/peaks.hpp"
#include "music/pitch.hpp"
#include "transcription/peak_notes.hpp"
#include "transcription/transcribe.hpp"

namespace beatsynth {
namespace {

enum class Format : std::uint8_t { midi, musicxml, abc, text, recording };

Format format_of(InputFile& file) {
  if (midi::is_midi(file.head())) return Format::midi;
  if (musicxml::may_be_musicxml(file.head())) return Format::musicxml;
  if (may_be_recording(file.head())) return Format::recording;
  return abc::is_abc(file.look_ahead(limits::max_abc_preface_bytes)) ? Format::abc : Format::text;
}

Performance perform_file(Format format, InputFile& file, const ScoreOptions& options, bool ensemble,
                         const Warn& warn) {
  if (format == Format::midi)
    return midi::perform(file.name(), file.read_all(), options, ensemble, warn);
  return sheet::perform(format == Format::abc ? abc::read_sheet(file, options.tune, warn)
                                              : musicxml::read_sheet(file.name(), file.read_all()),
                        options, ensemble, warn);
}

// Leaves the notes of text and of recordings in the list, and all others in the arrangement.
Music read_by_content(InputFile& file, const ScoreOptions& options, WantedSeats wanted,
                      const Warn& warn) {
  const Format format = format_of(file);
  if (format != Format::recording) file.limit_to(limits::max_score_bytes);
  Music music{.listed = {}, .is_text = format == Format::text, .name = file.name()};
  bool has_tempo = false;
  if (format == Format::recording) {
    Recording recording(file, warn);
    music.has_peaks = options.peaks.has_value();
    music.listed = {options.peaks ? list_peaks(recording, *options.peaks, options.progress)
                                  : transcribe(recording, options, warn)};
  } else if (format == Format::text) {
    file.report_to(options.progress);
    TextFacts facts;
    music.listed = read_text_score(file, wanted, warn, options.tempo_bpm, &facts);
    music.spelling = facts.spelling;
    has_tempo = facts.has_tempo;
    music.has_peaks = is_peak_list(music.listed.score, options.peaks.has_value());
    if (music.has_peaks && options.peaks) keep_loudest_peaks(music.listed, *options.peaks);
  } else {
    Performance played = perform_file(format, file, options, wanted.instruments, warn);
    music.arrangement = std::move(played.arrangement);
    music.hides_ensemble = played.hides_ensemble;
    music.marked_loop = played.marked_loop;
    music.spelling = played.spelling;
    music.has_pitched_drums = !wanted.instruments;
    has_tempo = played.has_tempo;
  }

  const Warn note = warn_about(music.name, warn);
  if (options.tempo_bpm && !has_tempo)
    note({"a tempo changes nothing, since its times are not in beats", {Remedy::drop_tempo}});
  if (options.peaks && !music.has_peaks)
    note({"a count of peaks changes nothing, since this is no recording or list of peaks",
          {Remedy::drop_peaks}});
  if (options.tune && format != Format::abc)
    note({"the choice of a tune changes nothing, since this is not ABC", {Remedy::drop_tune}});
  return music;
}

// A tuning spares the drums, also where they then sound as pitches.
void cast_parts(Music& music, const ArrangementOptions& options,
                const std::optional<Tuning>& tuning, const Warn& warn) {
  for (Part& part : music.arrangement.parts) {
    if (part.instrument == Instrument::drums && !music.has_pitched_drums) continue;
    for (PlayedNote& played : part.notes) played.note.key += options.score.transpose;
  }
  if (tuning) {
    retune(music.arrangement, *tuning,
           [&](const std::string& message) { warn(music.name + ": " + message); });
  }
  for (Part& part : music.arrangement.parts) {
    if (music.has_pitched_drums) part.instrument = Instrument::plain;
    if (part.instrument == Instrument::drums) continue;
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
  require_between("the number of peaks", options.score.peaks.value_or(1), 1, limits::max_peaks);
  require_between("the number of threads", options.score.threads, 0, limits::max_threads);
  if (options.instrument >= Instrument::drums)
    throw OptionError(
        "the instrument for all pitched parts must be from 1 to 128, and not the drums");
  if (const auto bpm = options.score.tempo_bpm)
    require_between("the tempo", *bpm, limits::min_bpm, limits::max_bpm);
  const std::optional<Tuning> tuning = read_tuning(options.score, warn);
  InputFile file(path);
  const WantedSeats wanted{options.ensemble || options.instrument, wants_places};
  Music music = read_by_content(file, options.score, wanted, warn);

  const bool keeps_seats = wanted.instruments || wanted.places || music.is_arranged();
  Score& score = music.listed.score;
  if ((keeps_seats || tuning) && !score.notes.empty()) music.arrangement = arrange(music.listed);
  music.spelling.transpose(transpose);
  if (music.arrangement.parts.empty()) {
    for (Note& note : score.notes) note.key += transpose;
    std::ranges::stable_sort(score.notes, {}, &Note::onset_s);
  } else {
    cast_parts(music, options, tuning, warn);
    music.listed = flatten(music.arrangement);
  }
  if (!keeps_seats) {
    music.arrangement = {};
    music.listed.seats = std::vector<Seat>();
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
  if (music.has_peaks && options.peaks) {
    Score& score = music.listed.score;
    join_peaks(score, score.length_s, standard_a4_hz);
    std::ranges::stable_sort(score.notes, {}, &Note::onset_s);
  }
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
