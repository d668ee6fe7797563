// Makes a piece of a sheet, and says what is left out.
#include "formats/sheet/sheet.hpp"

#include <utility>

#include "base/format.hpp"
#include "formats/interpretation/interpret.hpp"
#include "formats/sheet/played.hpp"
#include "music/notes.hpp"

namespace beatsynth::sheet {
namespace {

Piece as_written(const PlayedSheet& played, const Sheet& sheet) {
  const TempoMap tempo = tempo_map(played.tempos);
  Piece piece = played.empty_piece(tempo);
  for (std::size_t voice = 0; voice < played.voices.size(); ++voice) {
    VoiceParts parts(piece, voice, sheet.voice_name(voice), played.voices[voice].notes.size());
    for (const StruckNote& note : played.voices[voice].notes) {
      if (note.sounding_end <= note.sounding_start) continue;
      parts.add(note.player,
                {tempo.seconds_at(note.sounding_start), tempo.seconds_at(note.sounding_end)},
                note.key, note.velocity);
    }
  }
  return piece;
}

// Leaves out the drums and makes all other parts plain. Returns the count of drum notes.
std::size_t make_plain(Piece& piece) {
  const std::size_t all = count_notes(piece);
  for (Part& part : std::exchange(piece.parts, {})) {
    part.written_instrument = part.instrument;
    (part.instrument == Instrument::drums ? piece.left_out : piece.parts)
        .push_back(std::move(part));
  }
  const std::size_t drums = all - count_notes(piece);
  piece.hides_ensemble = drums == 0 && has_instruments(piece);
  for (Part& part : piece.parts) part.instrument = Instrument::plain;
  return drums;
}

Remedy remedy_for(bool lacks_drums, bool lacks_signs) {
  if (lacks_signs) return lacks_drums ? Remedy::perform_with_ensemble : Remedy::perform;
  return lacks_drums ? Remedy::play_ensemble : Remedy::none;
}

}  // namespace

Piece perform(Sheet sheet, const ReadOptions& options, bool ensemble, const Warn& warn) {
  PlayedSheet played = play_through(sheet, options.tempo_bpm);
  Piece piece = sheet.is_interpreted
                    ? interpretation::interpret(std::move(played), sheet, options, ensemble)
                    : as_written(played, sheet);
  piece.title = sheet.title;
  piece.spelling = sheet.spelling;

  if (options.tempo_bpm) {
    sheet.omissions.forget(Omission::tempo_in_words);
    sheet.omissions.forget(Omission::unknown_tempo);
  }
  if (sheet.is_interpreted) sheet.omissions.forget_performable();
  std::string omitted = sheet.omissions.list();
  const std::size_t drums = ensemble ? 0 : make_plain(piece);
  if (drums > 0) omitted += (omitted.empty() ? "" : ", ") + counted(drums, "drum note");
  if (!omitted.empty()) {
    warn({formatted("{}: left out {}", sheet.name, omitted),
          {remedy_for(drums > 0, sheet.omissions.has_performable())}});
  }
  return piece;
}

}  // namespace beatsynth::sheet
