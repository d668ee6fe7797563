// Gives each value of a note its column and unit, where headings leave room for doubt.
#pragma once

#include <cstdint>
#include <vector>

#include "beatsynth/error.hpp"
#include "score/layout.hpp"
#include "text/headings.hpp"

namespace beatsynth {

/// Headings that name notes, and the first rows below them.
struct Sample {
  std::vector<Heading> headings;
  std::vector<Row> rows;
  /// pandas leaves a blank above its row numbers.
  bool is_indented;
  // Where the headings stand, for messages.
  const TextReader& text;
  std::int64_t line;
  const Warn& warn;

  [[nodiscard]] std::vector<double> numbers_in(const Field& field) const;
  /// "the column "name" `message`"
  [[nodiscard]] std::string about(const Field& field, std::string_view message) const;
  void remark(const Field& field, std::string_view message) const { warn(about(field, message)); }
};

Layout choose_columns(Sample sample);

/// For the columns that were chosen. Throws if one has a unit that cannot be read.
void settle_units(const Sample& sample, Layout& layout);

}  // namespace beatsynth
