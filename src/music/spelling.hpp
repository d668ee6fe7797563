// Whether a score writes a key as a sharp or as a flat.
#pragma once

#include <array>
#include <cstdint>
#include <string>

namespace beatsynth {

class Spelling {
 public:
  /// The score names this key with so many sharps, from 2 down to -2 for a double flat.
  void add_name(int key, int sharps);
  /// A key signature with so many sharps, or flats below 0, which names the keys of its scale.
  void add_signature(int sharps);
  /// Unless that is by octaves, only the leaning to sharps or to flats stays.
  void transpose(double half_steps);

  /// The score's commonest name for that key in any octave, such as "F♯4". A key that it never
  /// names follows its leaning, or else custom.
  [[nodiscard]] std::string name_of(int key) const;

 private:
  static constexpr int most_sharps = 2;

  /// By step of the octave and by sharps.
  std::array<std::array<std::int32_t, 2 * most_sharps + 1>, 12> counts_{};
  /// Sharps less flats.
  std::int64_t leaning_ = 0;
};

}  // namespace beatsynth
