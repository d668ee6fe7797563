// Reads what only an interpretation plays: the signs on a part's notes, and its grace notes.
#pragma once

#include <array>
#include <cstddef>
#include <map>
#include <optional>
#include <tuple>
#include <vector>

#include "formats/musicxml/measure_builder.hpp"

namespace beatsynth::musicxml {

/// Its state is what an ornament needs to find its neighbours: the key signatures, and the
/// accidentals of the measure.
class SignReader {
 public:
  /// Takes a key element. The staff 0 stands for all.
  void set_key(const Element& key, int staff);

  /// Reads a note or a rest element, of which `written` has the place. The measure's notes from
  /// `first` on are those that it has added.
  void read(const Element& note, const sheet::WrittenNote& written, std::size_t first,
            MeasureBuilder& builder);
  /// Takes the notes from `first` on out of the measure again, as its grace notes.
  void read_grace(const Element& note, std::size_t first, MeasureBuilder& builder);

  /// Call it before a note that is not part of the chord before it.
  void finish_chord(MeasureBuilder& builder);
  void finish_measure(MeasureBuilder& builder);

 private:
  /// The half steps by which each white key of an octave is altered.
  using Signature = std::array<double, 12>;

  /// What a chord's marks say of its ornament's neighbours.
  struct Accidentals {
    std::optional<double> above{};
    std::optional<double> below{};
    std::optional<double> half_steps{};
  };

  struct ChordNote {
    /// Its index in the measure.
    std::size_t index = 0;
    std::optional<WrittenPitch> pitch{};
    Accidentals accidentals{};
  };

  void read_notation(const Element& notation, const Element& note, sheet::NoteSigns& signs,
                     MeasureBuilder& builder);
  void read_ornament(const Element& ornament, const Element& note, sheet::NoteSigns& signs,
                     MeasureBuilder& builder);
  void read_accidental(const Element& mark, sheet::Ornament ornament);
  std::optional<WrittenPitch> learn_pitch(const Element& note, const sheet::WrittenNote& written,
                                          const MeasureBuilder& builder);
  [[nodiscard]] double alteration_at(int white_key, const sheet::WrittenNote& note) const;
  [[nodiscard]] double signature_of(int white_key, int staff) const;
  void find_neighbours(const WrittenPitch& pitch, const Accidentals& accidentals,
                       sheet::WrittenNote& note) const;

  std::map<int, Signature> signatures_;
  /// The alterations in this measure, by staff, white key and place.
  std::map<std::tuple<int, int, double>, double> alterations_;
  std::vector<ChordNote> chord_;
  Accidentals accidentals_;
  /// Their neighbours wait for the accidentals of the measure's later voices.
  std::vector<ChordNote> adorned_;
  /// For each line under a trill's wavy line, the measures for which that may still go on.
  std::map<int, int> wavy_lines_;
  /// The place and the length of the note that is being read.
  double at_ = 0;
  double length_ = 0;
};

}  // namespace beatsynth::musicxml
