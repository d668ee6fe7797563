// The rows of a printed table in text, CSV, JSON or npy, and the length in which they loop.
#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "beatsynth/cosines.hpp"
#include "beatsynth/sound.hpp"
#include "formats/text/text_reader.hpp"

namespace beatsynth {

inline constexpr int printed_decimals = 6;

/// A table as it was read. Until its length is known, its `cycles` hold frequencies in Hz.
struct TableRows {
  Table table;
  /// The most decimals that any frequency was printed with.
  int decimals = 0;
  /// The share of a frequency that a binary format may have rounded away.
  double rounding_share = 0;
  /// The most significant digits that any frequency was printed with, or 0 if that is not known.
  int digits = 0;
};

TableRows read_npy_rows(InputFile& file, const TableReadOptions& options, const Warn& warn);
TableRows read_text_rows(TextReader& text, const Warn& warn);

/// Tells JSON from a score that starts with a chord. `text` must not start with white space.
bool starts_json(std::string_view text);

[[noreturn]] void refuse_score(const std::string& name);

/// The format versions that a table in JSON states.
inline constexpr int mono_json_version = 1;
inline constexpr int stereo_json_version = 2;

struct StatedTiming {
  std::optional<double> seconds;
  std::optional<double> rate_hz;
  bool loops = true;
};

/// Fills `stated` from the keys seconds, rate_hz and loops. If it is null, they are skipped.
TableRows read_json_rows(TextReader& text, StatedTiming* stated);

/// The largest error that storing a frequency may have given it.
struct Rounding {
  double hz = 0;
  double share = 0;
  /// With a fixed number of digits, `hz` grows tenfold here and at each further power of ten.
  double coarser_from_hz = HUGE_VAL;

  [[nodiscard]] double at(double frequency_hz) const {
    double error_hz = hz;
    // NOLINTNEXTLINE(clang-analyzer-security.FloatLoopCounter): powers of ten are exact.
    for (double from_hz = coarser_from_hz; frequency_hz > from_hz; from_hz *= 10) error_hz *= 10;
    return error_hz + share * frequency_hz;
  }
};

/// Rows that may lie on successive bins. Where rounding is coarser than the bins, a row alone does
/// not tell its own, but such a run does.
struct RoundedRun {
  std::size_t rows = 0;
  /// The range of cycles in which it may start, and the likeliest bin there.
  double low = -HUGE_VAL;
  double high = HUGE_VAL;
  double first_bin = 0;
};

/// The longest such run at the start of the frequencies, which are not empty, in a loop of that
/// length.
RoundedRun first_run_of(std::span<const double> hz, Rounding rounding, double seconds);

/// The shortest whole number of frames in which every frequency makes whole cycles, as far as its
/// rounding tells. Clusters keep their own length beside a few stray rows. Nothing if a search
/// of bounded length finds none.
std::optional<Timing> find_loop_length(std::span<const double> hz, Rounding rounding, int rate_hz);
/// The length in which the commonest gap between the frequencies is one bin. Nothing if that is
/// past the limit, or too short to keep them in tune.
std::optional<Timing> length_of_spacing(std::span<const double> rows, Rounding rounding,
                                        int rate_hz);

/// Gives a table of its final length cycles in the place of its frequencies, on bins if all fit.
/// With `snaps`, they all move to their nearest bin. Sorts and merges the rows.
void place_in_loop(TableRows& rows, bool snaps, const std::string& name, const Warn& warn);

/// How the frequencies may have been rounded, the likelier way first.
std::array<Rounding, 2> roundings_of(const TableRows& rows);

/// A phasor as a table prints it.
struct Polar {
  double amplitude = 0;
  double phase_rad = 0;
};

/// Collects rows in blocks, so it needs little spare memory; a growing vector may need double.
class TableBuilder {
 public:
  /// These throw at a limit, and if mono and stereo rows are mixed.
  void add(const TextReader& text, double hz, Polar mono);
  void add(const TextReader& text, double hz, Polar left, Polar right);

  [[nodiscard]] bool empty() const { return count_ == 0; }
  [[nodiscard]] std::int64_t size() const { return count_; }
  [[nodiscard]] bool is_stereo() const { return blocks_.back().channels.size() == 2; }
  /// All rows, in the order they came. The table's `cycles` still hold frequencies in Hz.
  Table take() &&;

 private:
  Table& block_for(const TextReader& text, int channels);

  std::int64_t count_ = 0;
  std::vector<Table> blocks_{Table()};
};

}  // namespace beatsynth
