// Where the bars and beats of a performance lie, and the swing that moves the notes between them.
#pragma once

#include <cstddef>
#include <optional>

#include "formats/sheet/played.hpp"

namespace beatsynth::interpretation {

class Beats {
 public:
  struct Bar {
    /// Its index among the sheet's bars, of which a long rest is one.
    std::size_t index = 0;
    /// Its first beat. For a pickup, that lies before its start.
    double downbeat = 0;
    double end = 0;
    Metre metre{};
    sheet::Grouping grouping = 0;
  };

  /// The sheet must have a bar, and outlive this.
  explicit Beats(const sheet::PlayedSheet& played) : played_(played) {}

  [[nodiscard]] Bar bar_at(double place) const;
  [[nodiscard]] bool starts_with_pickup() const { return sheet::is_short(played_.bars.front()); }
  [[nodiscard]] double end() const { return played_.end; }

  /// Delays the second note of each even pair. A beat with any other rhythm stays as it is written,
  /// so triplets and dotted notes keep theirs.
  void swing(sheet::PlayedVoice& voice) const;

 private:
  struct Pair {
    double start = 0;
    double length = 0;
    double share = 0;
  };

  /// The swung pair in which the place lies, if there is one.
  [[nodiscard]] std::optional<Pair> pair_at(double place) const;

  const sheet::PlayedSheet& played_;
};

}  // namespace beatsynth::interpretation
