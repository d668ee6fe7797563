// Gives each value of a note its column and unit, where headings leave room for doubt.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "beatsynth/error.hpp"
#include "formats/note_columns/layout.hpp"
#include "formats/text/heading.hpp"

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
  WantedColumns wanted;

  [[nodiscard]] std::vector<double> numbers_in(const Field& field) const;
  /// "the column "name" `message`"
  [[nodiscard]] std::string about(const Field& field, std::string_view message) const;
  void remark(const Field& field, std::string_view message) const { warn(about(field, message)); }
};

Layout choose_columns(Sample sample);

/// Of several columns for one value, the lowest wins, and of equals the first.
int rank_of(const Heading& heading);
/// Among the columns with one of these roles that are fit.
Field best_of(const Sample& sample, std::initializer_list<Role> roles,
              const std::function<bool(std::size_t)>& is_fit = {});

/// The layout has its pitch.
void choose_times(const Sample& sample, Layout& layout);

/// For the columns that were chosen. Throws if one has a unit that cannot be read.
void settle_units(const Sample& sample, Layout& layout);

}  // namespace beatsynth
