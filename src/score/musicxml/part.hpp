// Reads the measures of one part.
#pragma once

#include <map>
#include <string_view>

#include "score/musicxml/barlines.hpp"
#include "score/musicxml/players.hpp"

namespace beatsynth::musicxml {

class PartReader {
 public:
  explicit PartReader(Players players) : players_(std::move(players)) {}

  /// `music` holds the notes: a measure element, or in a timewise score a part element.
  void read_measure(const Element& music, std::string place, sheet::Sheet& sheet,
                    sheet::Budget& budget);

  sheet::Voice& measures() { return measures_; }
  /// The length that each measure's time signature gives it.
  [[nodiscard]] const std::vector<double>& metres() const { return metres_; }

 private:
  struct Transposition {
    double half_steps = 0;
    /// To a second note that sounds with each, or 0.
    double doubling = 0;
  };

  void read_attributes(const Element& attributes, MeasureDraft& draft);
  void read_note(const Element& note, MeasureDraft& draft);
  void add_note(const Element& note, sheet::WrittenNote written, MeasureDraft& draft) const;
  void repeat_measures(sheet::Measure& measure) const;
  void finish_measure(MeasureDraft& draft);

  Players players_;
  sheet::Voice measures_;
  std::vector<double> metres_;
  std::optional<double> divisions_;
  double metre_ = 4;
  /// These two are by staff, where 0 stands for all.
  std::map<int, Transposition> transpositions_;
  /// How many measures a simile sign reaches back.
  std::map<int, std::size_t> similes_;
  /// Where the last note that is not a chord's further one starts.
  double chord_start_ = 0;
  BarlineReader barlines_;
  sheet::Opening next_opening_;
};

}  // namespace beatsynth::musicxml
