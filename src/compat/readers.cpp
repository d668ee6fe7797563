// The readers of versions 1.0 and 1.1, on top of read_piece.
#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "beatsynth/arrangement.hpp"
#include "music/notes.hpp"
#include "music/peaks.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

Piece read_released(const std::filesystem::path& path, const ArrangementOptions& options,
                    bool stereo, const Warn& warn) {
  const ScoreOptions& score = options.score;
  Piece piece = read_piece(path,
                           {.ensemble = options.ensemble,
                            .instrument = options.instrument,
                            .stereo = stereo,
                            .transpose = score.transpose,
                            .tempo_bpm = score.tempo_bpm,
                            .tuning = score.tuning,
                            .keymap = score.keymap,
                            .channels = score.channels,
                            .tune = score.tune,
                            .voices = score.voices,
                            .peaks = score.peaks,
                            .warns_of_tuning = score.warns_of_tuning,
                            .threads = score.threads,
                            .progress = score.progress},
                           warn);
  // The released types cannot tell the builder that these are peaks.
  if (score.peaks && plays_as_peaks(piece)) join_peaks(piece, piece.length_s, standard_a4_hz);
  return piece;
}

}  // namespace

Arrangement read_arrangement(const std::filesystem::path& path, const ArrangementOptions& options,
                             const Warn& warn) {
  Piece piece = read_released(path, options, true, warn);
  return {std::move(piece.parts), piece.length_s};
}

Score read_score(const std::filesystem::path& path, const Warn& warn) {
  return read_score(path, {}, warn);
}

Score read_score(const std::filesystem::path& path, const ScoreOptions& options, const Warn& warn) {
  const Piece piece = read_released(path, {.score = options, .ensemble = false}, false, warn);
  Score score{{}, piece.length_s};
  for (const ListedNote& listed : list_notes(piece)) {
    if (listed.instrument != Instrument::drums) score.notes.push_back(listed.note);
  }

  if (const std::size_t drums = count_notes(piece) - score.notes.size(); drums > 0) {
    const std::string message = formatted("{}: left out {}; read_arrangement keeps them",
                                          path.string(), counted(drums, "drum note"));
    if (score.notes.empty()) throw Error(message);
    or_ignore(warn)(message);
  }
  return score;
}

}  // namespace beatsynth
