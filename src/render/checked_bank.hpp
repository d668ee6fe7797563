// One channel of a table that a caller has made: checked, planned, and readable at any frame.
#pragma once

#include "render/band_bank.hpp"

namespace beatsynth {

struct CheckedBank {
  /// Throws for a table that cannot be played.
  explicit CheckedBank(const TableView& table);

  /// `own` is one of the bank's readers.
  void read(const Sound::Reader& own, std::int64_t first, std::span<float> samples) const;

  bool loops;
  BandBank bank;
};

}  // namespace beatsynth
