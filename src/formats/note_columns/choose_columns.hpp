// Gives each value of a note its column and unit, where headings leave room for doubt.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "beatsynth/error.hpp"
#include "formats/note_columns/layout.hpp"
#include "formats/text/heading.hpp"

namespace beatsynth {

/// The headings of a list of notes, with the first rows below them as evidence.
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
  /// Makes the message "file:line: the column "name" `message`".
  [[nodiscard]] std::string about(const Field& field, std::string_view message) const;
  void remark(const Field& field, std::string_view message) const { warn(about(field, message)); }
};

Layout choose_columns(Sample sample);

/// Ranks columns that could hold the same value. The lowest rank wins, and of equals the first.
int rank_of(const Heading& heading);
/// The best-ranked column that has one of these roles and passes `is_fit`.
Field best_of(const Sample& sample, std::initializer_list<Role> roles,
              const std::function<bool(std::size_t)>& is_fit = {});

/// Chooses the columns of onsets, lengths and ends. The pitch must have been chosen.
void choose_times(const Sample& sample, Layout& layout);

/// Settles the units of the chosen columns. Throws if one has a unit that cannot be read.
void settle_units(const Sample& sample, Layout& layout);

}  // namespace beatsynth
