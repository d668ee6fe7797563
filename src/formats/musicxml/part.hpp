// Reads the measures and bar lines of each part, and makes the parts agree on their measures.
#pragma once

#include <bitset>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/limits.hpp"
#include "formats/musicxml/measure_builder.hpp"
#include "formats/musicxml/players.hpp"
#include "formats/musicxml/sign_reader.hpp"
#include "formats/musicxml/slashes.hpp"
#include "formats/musicxml/xml.hpp"
#include "formats/sheet/sheet.hpp"

namespace beatsynth::musicxml {

struct MeasureHead {
  std::string place;
  /// Whether the measure is left out of the numbering, as a pickup is.
  bool is_implicit = false;
};

/// Reads the repeats, endings and other signs on the bar lines of one part.
class BarlineReader {
 public:
  void read(const Element& barline, MeasureBuilder& builder);

 private:
  sheet::Signs read_signs(const Element& barline, const MeasureBuilder& builder);
  void open_ending(const Element& ending, const MeasureBuilder& builder);

  /// The passes of the ending that was opened last.
  sheet::Passes ending_ = 0;
  bool is_in_ending_ = false;
};

class PartReader {
 public:
  explicit PartReader(Players players, std::string name = {})
      : players_(std::move(players)), name_(std::move(name)) {}

  /// `music` holds the notes: a measure element, or in a timewise score a part element.
  void read_measure(const Element& music, const MeasureHead& head, sheet::Sheet& sheet,
                    sheet::Budget& budget);

  [[nodiscard]] const std::string& name() const { return name_; }
  sheet::Voice& measures() { return measures_; }
  /// The length of each measure if no part has anything in it.
  [[nodiscard]] const std::vector<double>& empty_lengths() const { return empty_lengths_; }
  [[nodiscard]] const std::vector<InnerSigns>& inner_signs() const { return inner_signs_; }
  [[nodiscard]] const std::vector<PlacedSign>& placed_signs() const { return placed_signs_; }

 private:
  struct Transposition {
    double half_steps = 0;
    /// The half steps to a second note that sounds with each, or 0.
    double doubling = 0;
  };

  void read_attributes(const Element& attributes, MeasureBuilder& builder);
  void read_transposition(const Element& transpose, const MeasureBuilder& builder);
  void read_style(const Element& style, MeasureBuilder& builder);
  void read_note(const Element& note, MeasureBuilder& builder);
  void read_grace(const Element& note, MeasureBuilder& builder);
  void add_notes(const Element& note, sheet::WrittenNote written, MeasureBuilder& builder) const;
  void add_note(const Element& note, const Cast& cast, sheet::WrittenNote written,
                MeasureBuilder& builder) const;
  void add_pitched(const Element& note, sheet::WrittenNote written, MeasureBuilder& builder) const;
  [[nodiscard]] Transposition transposition_of(int staff) const;
  void repeat_measures(sheet::Measure& measure) const;
  void finish_measure(MeasureBuilder& builder);

  Players players_;
  std::string name_;
  sheet::Voice measures_;
  std::vector<double> empty_lengths_;
  std::vector<InnerSigns> inner_signs_;
  std::vector<PlacedSign> placed_signs_;
  std::optional<double> divisions_;
  Metre metre_;
  sheet::Grouping grouping_ = 0;
  /// These two are by staff, where 0 stands for all.
  std::map<int, Transposition> transpositions_;
  /// How many measures a simile sign reaches back.
  std::map<int, std::size_t> similes_;
  std::bitset<limits::max_sheet_voices + 1> percussion_staves_;
  /// Where the current chord starts.
  double chord_start_ = 0;
  Slashes slashes_;
  SignReader signs_;
  std::optional<std::string> tempo_dashes_;
  BarlineReader barlines_;
  sheet::Opening next_opening_;
};

/// Joins the parts into a passage. Each measure lasts as long as in its longest part, has the signs
/// of all parts, and is cut in two where one has a sign inside it.
sheet::Passage align(std::vector<PartReader> parts, sheet::Budget& budget);

}  // namespace beatsynth::musicxml
