#include "plot/table_panels.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "base/limits.hpp"
#include "dsp/fft.hpp"
#include "dsp/kernels/dispatch.hpp"
#include "music/pitch.hpp"
#include "synth/plain/cluster.hpp"
#include "synth/plain/styles.hpp"
#include "synth/timbre.hpp"
#include "table/rows.hpp"

namespace beatsynth {
namespace {

constexpr double points_per_cycle = 4;
constexpr double max_points = 1 << 20;
constexpr double spectrum_floor_db = -60;
constexpr double tip_height = 3;
constexpr double label_height = 12;

// The strongest cosine in each column.
std::vector<double> column_powers(const Table& table, const Phasors& channel, const Panel& panel) {
  std::vector<double> powers(static_cast<std::size_t>(panel.box.width) + 1);
  for (std::size_t row = 0; row < channel.size(); ++row) {
    if (table.frequency_hz(row) < panel.across.low) continue;
    const double share = panel.across.share(table.frequency_hz(row));
    double& power = powers[std::lround(share * panel.box.width)];
    power = std::max(power, std::norm(channel[row]));
  }
  return powers;
}

}  // namespace

std::vector<double> envelope_of(const Table& table, int columns) {
  const double first = table.cycles[0];
  const double wanted =
      std::max<double>(table.cycles[table.size() - 1] - first, columns) * points_per_cycle;
  const auto points = static_cast<int>(
      std::bit_ceil(static_cast<unsigned>(std::clamp<double>(wanted, Fft::min_size, max_points))));
  const PlaneBuffer<float> values(points);
  values.clear(points);
  const auto [real, imag] = values.planes();
  for (std::size_t row = 0; row < table.size(); ++row) {
    const std::int64_t point = std::llround(table.cycles[row] - first) % points;
    real[point] += static_cast<float>(table.channels[0][row].real());
    imag[point] += static_cast<float>(table.channels[0][row].imag());
  }
  const Buffer<float> work(std::size_t{2} * points);
  Fft(points, best_kernels()).inverse(values.view(), work.data(), 0, points, values.planes());
  std::vector<double> envelope(columns + 1);
  for (std::int64_t n = 0; n < points; ++n) {
    double& level = envelope[(n * columns + points / 2) / points];
    level = std::max<double>(level, std::hypot(real[n], imag[n]));
  }
  return envelope;
}

void draw_spectrum(Svg& svg, Box box, const Table& table, double lowest_hz) {
  check_shape(table);
  require_between("the number of channels", static_cast<double>(table.channels.size()), 1, 2);
  if (table.size() == 0) return;
  double previous = 0;
  for (std::size_t row = 0; row < table.size(); ++row) {
    const double cycles = table.cycles[row];
    if (!(cycles > 0 && cycles >= previous &&
          2 * cycles <= static_cast<double>(table.timing.frames)))
      throw Error("a table's cosines must rise, and lie " + playable_range(table.timing));
    previous = cycles;
  }
  const double highest_hz = table.frequency_hz(table.size() - 1);
  lowest_hz = std::max(table.frequency_hz(0), lowest_hz < highest_hz ? lowest_hz : 0);
  const Panel panel{box,
                    {"Frequency (Hz)", lowest_hz / 1.05, highest_hz * 1.05, true},
                    {"Amplitude (dB)", spectrum_floor_db, 0}};
  panel.draw_axes(svg);
  std::vector<std::vector<double>> powers;
  double strongest = 0;
  for (const Phasors& channel : table.channels)
    strongest = std::max(
        strongest, std::ranges::max(powers.emplace_back(column_powers(table, channel, panel))));

  for (std::size_t channel = 0; channel < powers.size(); ++channel) {
    std::vector<Point> stems;
    for (std::size_t column = 0; column < powers[channel].size(); ++column) {
      const double power = powers[channel][column];
      if (power == 0) continue;
      const double x = box.left + static_cast<double>(column) + 0.5;
      const double top = panel.at(0, 10 * std::log10(power / strongest)).y;
      const double floor = box.top + box.height;
      stems.insert(stems.end(),
                   {{x, channel == 0 ? floor : std::min(floor, top + tip_height)}, {x, top}});
    }
    svg.strokes(stems, channel_colours[channel], 1.4);
  }
  if (powers.size() == 1) return;
  svg.text({box.left + box.width - 50, box.top + 16}, "left", Anchor::end, channel_colours[0]);
  svg.text({box.left + box.width - 10, box.top + 16}, "right", Anchor::end, channel_colours[1]);
}

void draw_ribbon(Svg& svg, const std::vector<Point>& middle, const std::vector<double>& reach,
                 std::string_view colour) {
  std::vector<Point> outline(2 * middle.size());
  for (std::size_t i = 0; i < middle.size(); ++i) {
    outline[i] = {middle[i].x, middle[i].y - reach[i]};
    outline[outline.size() - 1 - i] = {middle[i].x, middle[i].y + reach[i]};
  }
  svg.area(outline, colour);
}

NotesByKey rows_of(const Piece& piece, std::span<const LoopNote> notes,
                   const SynthesisOptions& options) {
  NotesByKey rows;
  for (LoopNote note : notes) {
    const auto& own = piece.parts[note.part].style.timbre;
    note.key = folded_key(own ? *own : options.timbre, note.key);
    std::vector<LoopNote>& row = rows[static_cast<int>(std::lround(note.key))];
    if (key_to_hz(note.key, options.a4_hz) < options.rate_hz / 2.0) row.push_back(note);
  }
  return rows;
}

Axis pitch_axis(const std::set<int>& keys, double height, const Spelling& spelling) {
  Axis axis{"Pitch", *keys.begin() - 1.5, *keys.rbegin() + 1.5};
  const bool has_room = height / (axis.high - axis.low) >= label_height;
  for (int key = *keys.begin(); key <= *keys.rbegin(); ++key) {
    if (has_room ? keys.contains(key) : key % 12 == 0)
      axis.ticks.push_back({static_cast<double>(key), spelling.name_of(key)});
  }
  return axis;
}

std::vector<double> row_envelope(const Piece& piece, const std::vector<LoopNote>& row,
                                 SynthesisOptions options, int columns) {
  options.channels = 1;
  options.exact_pitch = false;
  options.progress = {};
  Table table(make_timing(options.seconds, options.rate_hz));
  for (StyledNotes& group : group_by_style(piece, row)) {
    SynthesisOptions own = styled(options, group.style);
    own.timbre = {.decays_s = {own.timbre.longest_decay_s()}};
    try {
      merge_rows(table, sum_plain_notes(std::move(group.notes), own, 1 / plain_peak(own), {},
                                        ignore_warning, group.levelling()));
    } catch (const Error&) {
      continue;  // None of its fundamental's cosines is in range.
    }
  }
  if (table.size() == 0) return std::vector<double>(columns + 1);
  blur(table, options.blur_s, 1);
  return envelope_of(table, columns);
}

}  // namespace beatsynth
