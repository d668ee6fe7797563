// A table as text, CSV, JSON or a NumPy array.

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <memory>
#include <numbers>

#include "base/buffer.hpp"
#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/parallel.hpp"
#include "formats/tables/npy_header.hpp"
#include "formats/tables/table_rows.hpp"
#include "formats/text/words.hpp"
#include "table/rows.hpp"

namespace beatsynth {
namespace {

constexpr std::int64_t printed_block_rows = 512;
constexpr std::int64_t printed_blocks_per_thread = 4;
// One thread writes at a time.
constexpr std::int64_t most_printing_threads = 8;
constexpr std::ptrdiff_t max_number_bytes = 330;
constexpr std::ptrdiff_t max_row_bytes = 6 * max_number_bytes;

char* put(char* out, std::string_view text) { return std::ranges::copy(text, out).out; }

char* put_exact(char* out, double value) {
  return std::to_chars(out, out + max_number_bytes, value).ptr;
}

char* put_binary(char* out, double value) {
  return std::ranges::copy(std::bit_cast<std::array<char, sizeof value>>(value), out).out;
}

char* put_three_digits(char* out, std::uint32_t number) {
  out[0] = static_cast<char>('0' + number / 100);
  out[1] = static_cast<char>('0' + number / 10 % 10);
  out[2] = static_cast<char>('0' + number % 10);
  return out + 3;
}

// Whole millionths print several times faster than doubles do.
char* put_six_decimals(char* out, double value) {
  if (!(std::abs(value) < 1e9))
    return std::to_chars(out, out + max_number_bytes, value, std::chars_format::fixed, 6).ptr;
  // Adding 2^52 rounds to the nearest whole number.
  const auto millionths = static_cast<std::int64_t>((std::abs(value) * 1e6 + 0x1p52) - 0x1p52);
  if (value < 0 && millionths > 0) *out++ = '-';
  const auto whole = static_cast<std::uint32_t>(millionths / 1'000'000);
  const auto fraction = static_cast<std::uint32_t>(millionths % 1'000'000);
  if (whole < 10) {
    *out++ = static_cast<char>('0' + whole);
  } else {
    out = std::to_chars(out, out + max_number_bytes, whole).ptr;
  }
  *out++ = '.';
  return put_three_digits(put_three_digits(out, fraction / 1000), fraction % 1000);
}

/// What stands before a phasor's two numbers in JSON, in mono, on the left and on the right.
constexpr std::array<std::array<std::string_view, 2>, 3> json_keys{
    {{", \"amplitude\": ", ", \"phase_rad\": "},
     {", \"left_amplitude\": ", ", \"left_phase_rad\": "},
     {", \"right_amplitude\": ", ", \"right_phase_rad\": "}}};

char* put_phasor(char* out, TableFormat format, std::complex<double> phasor, std::size_t keys) {
  const double amplitude = std::sqrt(std::norm(phasor));
  double phase = amplitude == 0 ? 0 : std::arg(phasor) + 0.0;
  if (phase < -std::numbers::pi + 1e-9) phase = std::numbers::pi;
  if (format == TableFormat::text)
    return put_six_decimals(put(put_six_decimals(put(out, ", "), amplitude), ", "), phase);
  if (format == TableFormat::npy) return put_binary(put_binary(out, amplitude), phase);
  if (format == TableFormat::csv)
    return put_exact(put(put_exact(put(out, ","), amplitude), ","), phase);
  const auto [amplitude_key, phase_key] = json_keys[keys];
  return put_exact(put(put_exact(put(out, amplitude_key), amplitude), phase_key), phase);
}

char* put_row(char* out, TableFormat format, const Table& table, std::size_t row) {
  const double hz = table.frequency_hz(row);
  const bool is_json = format == TableFormat::json;
  if (is_json) out = put(put(out, row > 0 ? "," : ""), "\n    {\"frequency_hz\": ");
  const bool is_binary = format == TableFormat::npy;
  const auto put_number = is_binary ? put_binary : put_exact;
  out = format == TableFormat::text ? put_six_decimals(out, hz) : put_number(out, hz);
  std::size_t keys = table.channels.size() - 1;
  for (const Phasors& channel : table.channels) out = put_phasor(out, format, channel[row], keys++);
  if (!is_binary) *out++ = is_json ? '}' : '\n';
  return out;
}

std::string heading(const Table& table, TableFormat format) {
  const bool is_mono = table.channels.size() == 1;
  if (format == TableFormat::npy)
    return format_npy_header(table.size(), 1 + 2 * table.channels.size());
  if (format == TableFormat::csv) {
    return is_mono ? "frequency_hz,amplitude,phase_rad\n"
                   : "frequency_hz,left_amplitude,left_phase_rad,right_amplitude,right_phase_rad\n";
  }
  if (format == TableFormat::text) {
    return formatted(
        "There are {} cosines:\nFrequency (hz), {}\n", table.size(),
        is_mono ? "Amplitude, Phase (radians)"
                : "Left amplitude, Left phase (radians), Right amplitude, Right phase (radians)");
  }
  return formatted(
      "{{\n  \"format\": \"beatsynth-table\",\n  \"version\": {},\n  \"seconds\": {},\n"
      "  \"rate_hz\": {},\n  \"loops\": {},\n  \"cosines\": [",
      is_mono ? mono_json_version : stereo_json_version, table.timing.seconds(),
      table.timing.rate_hz, table.loops);
}

// The first block has the heading, and the last one the ending.
char* put_block(char* out, TableFormat format, const Table& table, std::int64_t block) {
  if (block == 0) out = put(out, heading(table, format));
  const std::size_t end = (block + 1) * printed_block_rows;
  for (std::size_t row = end - printed_block_rows; row < std::min(end, table.size()); ++row)
    out = put_row(out, format, table, row);
  return format == TableFormat::json && end > table.size() ? put(out, "\n  ]\n}\n") : out;
}

/// Ends the printing early.
struct ReaderHasLeft : std::exception {};

// Six decimals leave an error of up to half a millionth in each amplitude, however small that is.
void warn_of_rounding(const Table& table, const Warn& warn) {
  constexpr double mean_square_error = 1e-12 / 12;
  // The error stays below the last bit of a 16-bit file.
  constexpr double harmless_share = 1e-9;
  const double most_error =
      mean_square_error * static_cast<double>(table.size() * table.channels.size());
  double energy = 0;
  double error = 0;
  for (std::size_t row = 0; row < table.size() && harmless_share * energy < most_error; ++row) {
    for (const Phasors& channel : table.channels) {
      energy += std::norm(channel[row]);
      error += std::min(std::norm(channel[row]), mean_square_error);
    }
  }
  if (error <= harmless_share * energy) return;
  warn({formatted("the amplitudes are so small that the text table's six decimals leave an error "
                  "only {:.0f} dB below the sound",
                  10 * std::log10(energy / error)),
        {Remedy::print_exact_table}});
}

}  // namespace

void print_table(const Table& table, TableFormat format,
                 const std::function<bool(std::string_view)>& write, const Progress& progress,
                 const Warn& warn, int threads) {
  check_shape(table);
  require_between("the number of a printed table's channels",
                  static_cast<double>(table.channels.size()), 1, 2);
  const std::int64_t blocks = std::ssize(table) / printed_block_rows + 1;
  threads =
      thread_count(threads, std::min(most_printing_threads, blocks / printed_blocks_per_thread));
  if (warn && format == TableFormat::text) warn_of_rounding(table, warn);

  ProgressMeter meter(progress, static_cast<double>(blocks));
  OrderedCommit commits;
  try {
    run_tasks(blocks, threads, [&]() -> Worker {
      return [&, room = std::make_shared<Buffer<char>>((printed_block_rows + 1) * max_row_bytes)](
                 std::int64_t block) {
        std::string_view text;
        commits.run(
            block,
            [&] {
              text = {room->data(), put_block(room->data(), format, table, block)};
            },
            [&] {
              if (!text.empty() && !write(text)) throw ReaderHasLeft();
              meter.add(1);
            });
      };
    });
  } catch (const ReaderHasLeft&) {
    return;
  }
}

void write_table(const std::filesystem::path& path, const Table& table, const Warn& warn) {
  TableFormat format = TableFormat::text;
  if (is_one_of(path.extension().native(), ".csv")) format = TableFormat::csv;
  if (is_one_of(path.extension().native(), ".json")) format = TableFormat::json;
  if (is_one_of(path.extension().native(), ".npy")) format = TableFormat::npy;
  Output output(path);
  print_table(
      table, format,
      [&](std::string_view text) {
        output.write(text);
        return true;
      },
      {}, warn);
  output.commit();
}

}  // namespace beatsynth
