// Picks the reader for a score, and checks what all formats must satisfy.
#include <algorithm>

#include "base/callbacks.hpp"
#include "base/limits.hpp"
#include "formats/abc/book.hpp"
#include "formats/midi/file.hpp"
#include "formats/musicxml/document.hpp"
#include "formats/scala/retune.hpp"
#include "formats/sheet/sheet.hpp"
#include "formats/tables/npy_header.hpp"
#include "formats/typed/text_score.hpp"
#include "music/expression.hpp"
#include "music/notes.hpp"
#include "music/peaks.hpp"
#include "pipeline/read_sample.hpp"
#include "transcription/transcribe.hpp"

namespace beatsynth {
namespace {

Notation notation_of(InputFile& file) {
  if (is_npy(file.head()))
    throw Error(file.name() + ": this is a NumPy array, not a score", {Remedy::read_as_table});
  if (midi::is_midi(file.head())) return Notation::midi;
  if (musicxml::may_be_musicxml(file.head())) return Notation::musicxml;
  if (may_be_recording(file.head())) return Notation::recording;
  return abc::is_abc(file.look_ahead(limits::max_abc_preface_bytes)) ? Notation::abc
                                                                     : Notation::text;
}

bool wants_ensemble(const ReadOptions& options) { return options.ensemble || options.soundfont; }

bool wants_instruments(const ReadOptions& options) {
  return wants_ensemble(options) || options.instrument;
}

Piece read_notation(Notation notation, const Input& input, InputFile& file,
                    const ReadOptions& options, const Warn& warn) {
  if (notation == Notation::recording) {
    const TimeRange range = range_to_hear(options);
    Recording recording(file, warn, range.end_s - range.start_s);
    if (options.listening_range && options.listening_range->start_s > range.start_s)
      require_sound_after(recording, options.listening_range->start_s);
    Piece piece = options.peaks ? list_peaks(recording, *options.peaks, options)
                                : transcribe(recording, options, warn);
    piece.has_peaks = options.peaks.has_value();
    return piece;
  }

  file.limit_to(limits::max_score_bytes);
  const bool ensemble = wants_instruments(options);
  if (notation == Notation::midi)
    return midi::perform(file.name(), file.read_all(), options, ensemble, warn);
  if (notation == Notation::abc)
    return sheet::perform(abc::read_sheet(file, options.tune, warn, options.perform), options,
                          ensemble, warn);
  if (notation == Notation::musicxml)
    return sheet::perform(musicxml::read_sheet(file.name(), file.read_all(), options.perform),
                          options, ensemble, warn);

  file.report_to(options.progress);
  ScoreSamples samples(input, options, warn);
  const OwnSounds own{options.soundfont.get(),
                      [&](const SampleName& name) { return samples.read(name); },
                      [&](std::string_view name) { return samples.timbre(name); }};
  Piece piece = read_text_score(file, {ensemble, options.stereo}, warn, options.tempo_bpm, own);
  piece.has_peaks = is_peak_list(piece, options.peaks.has_value());
  if (piece.has_peaks && options.peaks) keep_loudest_peaks(piece, *options.peaks);
  return piece;
}

void check_reading(const ReadOptions& options) {
  require_between("the transposition", options.transpose, -limits::max_pitch, limits::max_pitch);
  require_between("the number of voices", options.voices, 1, limits::max_voices);
  require_between("the number of peaks", options.peaks.value_or(1), 1, limits::max_peaks);
  require_between("the number of threads", options.threads, 0, limits::max_threads);
  if (options.instrument >= Instrument::drums && !options.patch.sample)
    throw OptionError(
        "the instrument for all pitched parts must be from 1 to 128, and not the drums");
  if (options.tempo_bpm)
    require_between("the tempo", *options.tempo_bpm, limits::min_bpm, limits::max_bpm);
  const TimeRange range = options.listening_range.value_or(TimeRange{0, 1});
  require_between("the start of the listening", range.start_s, 0, limits::max_length);
  if (!(range.end_s > range.start_s)) throw OptionError("the listening must end after its start");
}

void warn_of_unused(const Piece& piece, const ReadOptions& options, const Warn& warn) {
  if (options.tempo_bpm && !piece.tempo)
    warn({"a tempo changes nothing, since its times are not in beats", {Remedy::drop_tempo}});
  if (options.peaks && !piece.has_peaks)
    warn({"a count of peaks changes nothing, since this is no recording or list of peaks",
          {Remedy::drop_peaks}});
  if (options.tune && piece.notation != Notation::abc)
    warn({"the choice of a tune changes nothing, since this is not ABC", {Remedy::drop_tune}});
  if (options.perform && piece.notation != Notation::abc && piece.notation != Notation::musicxml)
    warn({"performing changes nothing, since this is not MusicXML or ABC", {Remedy::drop_perform}});
}

// Transposes and retunes the parts, and gives each its final instrument.
void cast_parts(Piece& piece, const ReadOptions& options, const std::optional<Tuning>& tuning,
                const Warn& warn) {
  // Without the ensemble, MIDI's drums are played as plain notes at the pitches of their keys. They
  // are then transposed, but still not retuned.
  const bool has_pitched_drums = piece.notation == Notation::midi && !wants_instruments(options);
  // The other channels are cast alike, since their tails count for the length of the sound.
  const auto for_each_part = [&](const auto& edit) {
    std::ranges::for_each(piece.parts, edit);
    if (piece.has_chosen_channels) std::ranges::for_each(piece.left_out, edit);
  };

  for_each_part([&](Part& part) {
    if (part.instrument == Instrument::drums && !has_pitched_drums) return;
    for (PlayedNote& played : part.notes) played.note.key += options.transpose;
  });
  piece.spelling.transpose(options.transpose);
  if (tuning) retune(piece, *tuning, warn);

  for_each_part([&](Part& part) {
    if (has_pitched_drums) part.instrument = Instrument::plain;
    if (part.instrument == Instrument::drums) return;
    if (wants_ensemble(options) && part.instrument == Instrument::plain) part.instrument = piano;
    if (options.instrument) {
      part.instrument = *options.instrument;
      part.patch = options.patch;
    }
    follow_swell(part);
  });
}

}  // namespace

Piece read_piece(const Input& input, const ReadOptions& options, const Warn& warn) {
  check_reading(options);
  const Warn report = or_ignore(warn);
  const std::optional<Tuning> tuning = read_tuning(options, report);
  InputFile file(input);
  const Notation notation = notation_of(file);
  if (options.check_notation) options.check_notation(notation);
  Piece piece = read_notation(notation, input, file, options, report);
  piece.input_name = file.name();
  piece.notation = notation;
  piece.soundfont = options.soundfont;
  number_parts(piece);
  if (options.counts_bars && options.tempo_bpm && !piece.tempo)
    piece.tempo.emplace(60 / *options.tempo_bpm);

  warn_of_unused(piece, options, warn_about(file.name(), report));
  cast_parts(piece, options, tuning, warn_about(file.name(), report));
  piece.is_arranged = piece.is_arranged || wants_instruments(options) || options.stereo;
  if (!piece.is_arranged && !options.keeps_curves) make_steady(piece);

  if (count_notes(piece) == 0) throw Error(file.name() + ": the score has no notes");
  if (!(piece.length_s > 0)) throw Error(file.name() + ": the score's lengths add up to 0");
  return piece;
}

}  // namespace beatsynth
