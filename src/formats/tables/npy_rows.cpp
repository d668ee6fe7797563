// The rows of a table in NumPy's .npy format. Threads take turns at reading a block, and convert
// theirs side by side.
#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstring>
#include <limits>
#include <mutex>

#include "base/buffer.hpp"
#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/parallel.hpp"
#include "dsp/phase.hpp"
#include "formats/tables/npy_header.hpp"
#include "formats/tables/table_columns.hpp"
#include "formats/tables/table_rows.hpp"
#include "table/rows.hpp"

namespace beatsynth {
namespace {

constexpr std::int64_t npy_block_rows = 4096;
constexpr std::int64_t npy_blocks_per_thread = 8;
// Reading cannot keep more threads busy.
constexpr std::int64_t most_npy_threads = 4;
// Half a float's last digit, with some slack.
constexpr double single_rounding_share = 1.001 * 0x1p-24;
// Up to here, dividing by a whole turn costs a phase none of the digits that a table keeps.
constexpr double largest_quick_phase_rad = 100;

template <class Number>
void decode(const char* bytes, std::size_t stride, bool swaps, std::span<double> values) {
  for (double& value : values) {
    std::array<char, sizeof(Number)> number{};
    std::memcpy(number.data(), std::exchange(bytes, bytes + stride), number.size());
    if (swaps) std::ranges::reverse(number);
    value = std::bit_cast<Number>(number);
  }
}

std::complex<double> phasor_of_phase(double phase_rad) {
  return std::abs(phase_rad) < largest_quick_phase_rad ? unit_phasor(phase_rad * (1 / two_pi))
                                                       : std::polar(1.0, phase_rad);
}

class NpyTable {
 public:
  NpyTable(InputFile& file, const NpyHeader& header, const TableReadOptions& options)
      : file_(file),
        header_(header),
        blocks_((header.rows + npy_block_rows - 1) / npy_block_rows),
        threads_(thread_count(options.threads,
                              std::min(most_npy_threads, blocks_ / npy_blocks_per_thread))),
        meter_(options.progress, static_cast<double>(header.rows * header.columns)),
        table_({}, header.columns > int{mono_values} ? 2 : 1) {}

  Table read() {
    const std::optional<std::int64_t> left = file_.bytes_left();
    if (left && *left < header_.rows * header_.columns * header_.number_bytes) refuse_as_cut();
    table_.reserve(header_.rows);
    hz_ = table_.cycles.list().data();

    const int columns = header_.is_by_columns ? 1 : header_.columns;
    for (int first_column = 0; first_column < header_.columns; first_column += columns) {
      read_columns(first_column, columns);
      if (!fault_.empty())
        throw Error(formatted("{}: row {}: {}", file_.name(), fault_row_ + 1, fault_));
    }
    return std::move(table_);
  }

 private:
  [[noreturn]] void refuse_as_cut() const {
    throw Error(formatted("{}: the array is cut off before the end of its {}", file_.name(),
                          counted(header_.rows, "row")));
  }

  // Reads so many columns, whose numbers stand row by row.
  void read_columns(int first_column, int columns) {
    const std::size_t stride = std::size_t{1} * columns * header_.number_bytes;
    const bool swaps = header_.is_big_endian != (std::endian::native == std::endian::big);
    OrderedCommit turns;
    run_tasks(blocks_, threads_, [&]() -> Worker {
      return [&, bytes = std::vector<char>(npy_block_rows * stride),
              numbers = std::vector<double>(columns * npy_block_rows)](std::int64_t block) mutable {
        const std::int64_t first = block * npy_block_rows;
        const std::size_t rows = std::min(npy_block_rows, header_.rows - first);
        bool is_read = false;
        turns.run(
            block, [&] { grow_to(first + rows); },
            [&] {
              const auto wanted = std::span(bytes).first(rows * stride);
              if (file_.read_into(wanted) < wanted.size()) refuse_as_cut();
              meter_.add(static_cast<double>(rows * columns));
              is_read = true;
            });

        for (int i = 0; i < columns && is_read; ++i) {
          const auto values = std::span(numbers).subspan(i * rows, rows);
          (header_.number_bytes == sizeof(float)
               ? decode<float>
               : decode<double>)(&bytes[std::size_t{1} * i * header_.number_bytes], stride, swaps,
                                 values);
          if (!are_valid(first_column + i, first, values)) std::ranges::fill(values, 0);
          store(first_column + i, first, values, i > 0 ? values.data() - rows : nullptr);
        }
      };
    });
  }

  void grow_to(std::size_t rows) {
    const std::scoped_lock lock(mutex_);
    if (table_.size() < rows) table_.resize(rows);
  }

  // Keeps the fault of the earliest row, whichever thread finds it.
  bool are_valid(int column, std::int64_t first, std::span<const double> values) {
    const bool is_amplitude = column % 2 == 1;
    const double largest =
        is_amplitude ? limits::max_amplitude : std::numeric_limits<double>::max();
    const auto wild =
        std::ranges::find_if_not(values, [&](double value) { return std::abs(value) <= largest; });
    if (wild == values.end()) return true;

    const std::int64_t row = first + (wild - values.begin());
    const std::scoped_lock lock(mutex_);
    if (!fault_.empty() && fault_row_ <= row) return false;
    fault_row_ = row;
    const char* const other = column == 0 ? "frequency" : "phase";
    fault_ = std::isfinite(*wild) ? formatted("the amplitude is past the limit of {:g}", largest)
                                  : formatted("the {} is {}", is_amplitude ? "amplitude" : other,
                                              std::isnan(*wild) ? "not a number" : "infinite");
    return false;
  }

  // A phase turns the amplitude in the column `before` it, or else the one that is stored.
  void store(int column, std::int64_t first, std::span<const double> values, const double* before) {
    if (column == 0) {
      std::ranges::copy(values, hz_ + first);
      return;
    }
    with_array(table_.channels[(column - 1) / 2], [&]<class Phasor>(Phasor* phasors) {
      phasors += first;
      if (column % 2 == 1) {
        for (std::size_t i = 0; i < values.size(); ++i)
          phasors[i] = Phasor(std::complex(values[i]));
        return;
      }
      for (std::size_t i = 0; i < values.size(); ++i) {
        const double amplitude = before != nullptr ? before[i] : phasors[i].real();
        phasors[i] = Phasor(amplitude * phasor_of_phase(values[i]));
      }
    });
  }

  InputFile& file_;
  NpyHeader header_;
  std::int64_t blocks_;
  int threads_;
  ProgressMeter meter_;
  Table table_;
  double* hz_ = nullptr;

  std::mutex mutex_;
  std::string fault_;
  std::int64_t fault_row_ = 0;
};

}  // namespace

TableRows read_npy_rows(InputFile& file, const TableReadOptions& options, const Warn& warn) {
  const NpyHeader header = read_npy_header(file);
  Table table = NpyTable(file, header, options).read();
  if (std::array<char, 1> more{}; file.read_into(more) > 0)
    warn(file.name() + ": left out what follows the first array");
  return {std::move(table), printed_decimals,
          header.number_bytes == sizeof(float) ? single_rounding_share : 0};
}

}  // namespace beatsynth
