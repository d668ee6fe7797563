// The columns of a Table: its rows' frequencies, and their phasors in each channel.
#pragma once

#include <complex>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace beatsynth {

/// Successive bins, which are successive rows of a table.
struct BinRun {
  std::int64_t first_bin = 0;
  std::int64_t end_bin = 0;
  std::int64_t first_row = 0;

  [[nodiscard]] std::int64_t end_row() const { return first_row + end_bin - first_bin; }
  bool operator==(const BinRun&) const = default;
};

/// Each row's frequency, as cycles in the whole sound. In a loop that is a whole number, called its
/// bin. Rows on successive bins can be stored as runs, which take next to no memory.
class Cycles {
 public:
  [[nodiscard]] std::size_t size() const {
    return runs_.empty() ? list_.size() : static_cast<std::size_t>(runs_.back().end_row());
  }
  double operator[](std::size_t row) const { return runs_.empty() ? list_[row] : bin_of(row); }
  /// The values of the rows from `first_row` on. They are written to `room`, unless they are
  /// listed.
  [[nodiscard]] std::span<const double> read(std::size_t first_row, std::span<double> room) const;

  /// A value for each row, to be changed at will. Any runs are spelled out for that.
  std::vector<double>& list();
  /// They rise, with gaps between them. There are none if the values are listed.
  [[nodiscard]] std::span<const BinRun> runs() const { return runs_; }
  /// Adds rows for the bins from `first_bin` up to but without `end_bin`.
  void append_bins(std::int64_t first_bin, std::int64_t end_bin);

  bool operator==(const Cycles& other) const;

 private:
  [[nodiscard]] double bin_of(std::size_t row) const;

  /// At least one of the two is empty.
  std::vector<double> list_;
  std::vector<BinRun> runs_;
};

/// The amplitude and phase of each row of a table in one channel, as complex numbers (phasors).
class Phasors {
 public:
  explicit Phasors(bool is_single = false) : is_single_(is_single) {}

  [[nodiscard]] bool is_single() const { return is_single_; }
  [[nodiscard]] std::size_t size() const { return is_single_ ? singles_.size() : doubles_.size(); }
  /// The underlying array. Only the one that matches is_single() holds any values.
  [[nodiscard]] std::complex<float>* singles() { return singles_.data(); }
  [[nodiscard]] const std::complex<float>* singles() const { return singles_.data(); }
  [[nodiscard]] std::complex<double>* doubles() { return doubles_.data(); }
  [[nodiscard]] const std::complex<double>* doubles() const { return doubles_.data(); }

  // NOLINTNEXTLINE(readability-const-return-type): it must not take an assignment.
  const std::complex<double> operator[](std::size_t row) const {
    return is_single_ ? std::complex<double>(singles_[row]) : doubles_[row];
  }
  void set(std::size_t row, std::complex<double> phasor) {
    if (is_single_) {
      singles_[row] = std::complex<float>(phasor);
    } else {
      doubles_[row] = phasor;
    }
  }
  void add(std::size_t row, std::complex<double> term) { set(row, (*this)[row] + term); }

  void reserve(std::size_t rows);
  /// New rows are 0.
  void resize(std::size_t rows);
  void append(std::complex<double> phasor);

 private:
  bool is_single_;
  std::vector<std::complex<float>> singles_;
  std::vector<std::complex<double>> doubles_;
};

}  // namespace beatsynth
