// The time of a performance. A fermata is a slower tempo for a moment, so all voices wait together
// and the bars keep their places.
#pragma once

#include <optional>
#include <vector>

#include "formats/sheet/played.hpp"

namespace beatsynth::interpretation {

/// The places between which the music takes longer, by so many seconds.
struct Wait {
  double start = 0;
  double end = 0;
  double extra_s = 0;
};

class Clock {
 public:
  /// A ritardando or a wait that leads to the `seam` of a loop is left out.
  Clock(const sheet::PlayedSheet& played, std::optional<double> seam);

  [[nodiscard]] const TempoMap& tempo() const { return tempo_; }
  [[nodiscard]] double seconds_at(double place) const { return tempo_.seconds_at(place); }
  /// How long the music between two places would last without any wait.
  [[nodiscard]] double paced_seconds(double start, double end) const {
    return pace_.seconds_at(end) - pace_.seconds_at(start);
  }

  /// Where the notes of fermatas are held, in order and apart.
  [[nodiscard]] const std::vector<Wait>& holds() const { return holds_; }
  /// When a note with that end is let go. A pause ends it earlier.
  [[nodiscard]] double release_s(double end) const;
  /// Whether anything was left out at the seam.
  [[nodiscard]] bool ends_in_time() const { return ends_in_time_; }

 private:
  [[nodiscard]] double usual_wait_s(double start, double end) const;
  void find_holds(const sheet::PlayedSheet& played, const std::vector<double>& onsets);
  void find_pauses(const sheet::PlayedSheet& played, const std::vector<double>& onsets);
  void keep_time(std::vector<sheet::Tempo>& tempos, double last_onset, double seam);
  void drop_waits(std::vector<Wait>& waits, double last_onset, double seam);
  void add_waits(const std::vector<sheet::Tempo>& tempos);

  TempoMap pace_{0};
  TempoMap tempo_{0};
  std::vector<Wait> holds_;
  std::vector<Wait> pauses_;
  bool ends_in_time_ = false;
};

}  // namespace beatsynth::interpretation
