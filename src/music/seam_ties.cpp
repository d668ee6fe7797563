#include "music/seam_ties.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>
#include <utility>

#include "music/notes.hpp"

namespace beatsynth {
namespace {

// A MIDI file's bends are coarser than a key.
constexpr double tied_keys_per_half_step = 100;

/// The track, the voice, the instrument and the key.
using TieKey = std::tuple<int, int, Instrument, long>;

TieKey tie_key_of(const Part& part, const PlayedNote& played) {
  return {part.source.track, part.source.voice, part.instrument,
          std::lround(played.note.key * tied_keys_per_half_step)};
}

void hold_through(PlayedNote& last, const PlayedNote& first, double length_s) {
  last.note.duration_s = length_s - last.note.onset_s + first.note.duration_s;
  for (const Curve::Step& step : first.glide.steps())
    last.glide.set(length_s + step.time_s, step.value);
  last.slides = last.slides || first.slides;
}

}  // namespace

bool has_seam_ties(const Piece& piece) {
  return std::ranges::any_of(piece.parts, [](const Part& part) {
    return std::ranges::any_of(part.notes, &PlayedNote::is_tied_over_seam);
  });
}

void join_seam_ties(Piece& piece) {
  std::multimap<TieKey, PlayedNote*> open;
  for (Part& part : piece.parts) {
    for (PlayedNote& played : part.notes) {
      const Note& note = played.note;
      if (!std::exchange(played.is_tied_over_seam, false) || part.instrument == Instrument::drums ||
          std::abs(note.onset_s + note.duration_s - piece.length_s) > at_seam_s)
        continue;
      if (note.onset_s > at_seam_s) {
        open.emplace(tie_key_of(part, played), &played);
      } else {
        played.is_tied_over_seam = true;
        played.note = {0, note.key, piece.length_s, note.gain};
      }
    }
  }

  constexpr double joined = -1;
  for (Part& part : piece.parts) {
    for (PlayedNote& first : part.notes) {
      if (first.note.onset_s > at_seam_s || first.is_tied_over_seam) continue;
      const auto last = open.find(tie_key_of(part, first));
      if (last == open.end()) continue;
      hold_through(*last->second, first, piece.length_s);
      open.erase(last);
      first.note.duration_s = joined;
    }
  }
  keep_notes(piece.parts, [](const Part& /*part*/, const PlayedNote& played) {
    return played.note.duration_s != joined;
  });
}

void drop_seam_ties(Piece& piece) {
  for (Part& part : piece.parts) {
    for (PlayedNote& played : part.notes) played.is_tied_over_seam = false;
  }
}

}  // namespace beatsynth
