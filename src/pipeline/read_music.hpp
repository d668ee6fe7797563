// What read_score and read_arrangement share, for a caller that lets the file choose between them.
#pragma once

#include <filesystem>

#include "music/arrangement.hpp"
#include "music/curve.hpp"
#include "music/spelling.hpp"

namespace beatsynth {

struct Music {
  /// By onset. It has seats if the score names any, or the ensemble or the places were asked for.
  SeatedScore listed;
  /// It has parts only if the list has seats.
  Arrangement arrangement{};
  /// It is MIDI or sheet music whose instruments are not played, and no warning has said so.
  bool hides_ensemble = false;
  /// Its drums are to sound as the pitches of their keys.
  bool has_pitched_drums = false;
  /// It is text, whose closing silence someone has written.
  bool is_text = false;
  /// Its notes are spectral peaks.
  bool has_peaks = false;
  std::optional<TimeRange> marked_loop{};
  Spelling spelling{};
  /// The file's, for messages.
  std::string name{};

  [[nodiscard]] bool is_arranged() const { return !listed.seats.empty(); }
  /// Changes the arrangement, or the list where there is none.
  template <class Change>
  void change(Change change) {
    if (!is_arranged()) return change(listed.score);
    change(arrangement);
    listed = flatten(arrangement);
  }
};

Music read_music(const std::filesystem::path& path, const ArrangementOptions& options,
                 bool wants_places, const Warn& warn);

}  // namespace beatsynth
