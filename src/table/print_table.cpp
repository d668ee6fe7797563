#include "table/print_table.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numbers>

#include "core/buffer.hpp"
#include "core/format.hpp"

namespace beatsynth {
namespace {

constexpr std::ptrdiff_t block_bytes = 1 << 15;
constexpr std::ptrdiff_t max_number_bytes = 330;
constexpr std::ptrdiff_t max_row_bytes = 4 * max_number_bytes;

char* put(char* out, std::string_view text) { return std::ranges::copy(text, out).out; }

char* put_exact(char* out, double value) {
  return std::to_chars(out, out + max_number_bytes, value).ptr;
}

char* put_three_digits(char* out, std::uint32_t number) {
  out[0] = static_cast<char>('0' + number / 100);
  out[1] = static_cast<char>('0' + number / 10 % 10);
  out[2] = static_cast<char>('0' + number % 10);
  return out + 3;
}

// Whole millionths print several times faster than doubles do.
char* put_six_decimals(char* out, double value) {
  if (!(std::abs(value) < 1e9)) {
    return std::to_chars(out, out + max_number_bytes, value, std::chars_format::fixed, 6).ptr;
  }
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

char* put_row(char* out, TableFormat format, double hz, std::complex<double> phasor) {
  const double amplitude = std::sqrt(std::norm(phasor));
  double phase = amplitude == 0 ? 0 : std::arg(phasor) + 0.0;
  if (phase < -std::numbers::pi + 1e-9) phase = std::numbers::pi;
  if (format == TableFormat::text) {
    out = put(put_six_decimals(out, hz), ", ");
    out = put(put_six_decimals(out, amplitude), ", ");
    return put(put_six_decimals(out, phase), "\n");
  }
  if (format == TableFormat::csv) {
    out = put(put_exact(out, hz), ",");
    out = put(put_exact(out, amplitude), ",");
    return put(put_exact(out, phase), "\n");
  }
  out = put_exact(put(out, "\n    {\"frequency_hz\": "), hz);
  out = put_exact(put(out, ", \"amplitude\": "), amplitude);
  return put(put_exact(put(out, ", \"phase_rad\": "), phase), "}");
}

std::string heading(const PhasorTable& table, TableFormat format) {
  if (format == TableFormat::csv) return "frequency_hz,amplitude,phase_rad\n";
  if (format == TableFormat::text) {
    return formatted("There are {} cosines:\nFrequency (hz), Amplitude, Phase (radians)\n",
                     table.cosines.size());
  }
  return formatted(
      "{{\n  \"format\": \"beatsynth-table\",\n  \"version\": {},\n  \"seconds\": {},\n"
      "  \"rate_hz\": {},\n  \"loops\": {},\n  \"cosines\": [",
      table_json_version, table.timing.seconds(), table.timing.rate_hz, table.loops);
}

}  // namespace

void print_table(const PhasorTable& table, TableFormat format,
                 const std::function<bool(std::string_view)>& write, const Progress& progress) {
  const Buffer<char> block(block_bytes + max_row_bytes);
  char* out = put(block.data(), heading(table, format));
  for (const Cosine& cosine : table.cosines) {
    if (format == TableFormat::json && &cosine != table.cosines.data()) *out++ = ',';
    out = put_row(out, format, table.frequency_hz(cosine), cosine.phasor);
    if (out - block.data() < block_bytes) continue;
    if (!write({block.data(), out})) return;
    out = block.data();
    if (progress)
      progress(static_cast<double>(&cosine - table.cosines.data()) /
               static_cast<double>(table.cosines.size()));
  }
  if (format == TableFormat::json) out = put(out, "\n  ]\n}\n");
  write({block.data(), out});
}

}  // namespace beatsynth
