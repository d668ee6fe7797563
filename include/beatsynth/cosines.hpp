// A Table of constant cosines, and the ways to put it in a room, play, print, read and plot it.
#pragma once

#include <complex>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <string_view>
#include <vector>

#include "beatsynth/rows.hpp"
#include "beatsynth/sound.hpp"

namespace beatsynth {

/// In each channel, a row adds |phasor| * cos(2 pi * cycles * frame / frames + arg(phasor)).
struct Table {
  /// One channel has double precision. Several have single, so that stereo takes no more memory.
  explicit Table(Timing length = {}, int channel_count = 1, bool is_loop = true);

  [[nodiscard]] std::size_t size() const { return cycles.size(); }
  [[nodiscard]] double frequency_hz(std::size_t row) const {
    return cycles[row] * timing.rate_hz / static_cast<double>(timing.frames);
  }

  // These three list the cycles.
  void reserve(std::size_t rows);
  void resize(std::size_t rows);
  /// Adds a row, with a phasor for each channel.
  void append(double row_cycles, std::initializer_list<std::complex<double>> phasors);

  Timing timing;
  bool loops;
  /// The amplitude that a Gain of 0 dB puts at full scale. For a piece, that leaves the peak of a
  /// plain sine note of gain 1 at -12 dBFS, whatever its cosines and whoever else plays.
  double full_scale = 1;
  /// The values rise, and lie above 0 Hz and below half the sample rate.
  Cycles cycles;
  std::vector<Phasors> channels;
};

/// Puts a mono table in the middle of two channels, with equal power. Any other stays as it is.
Table to_stereo(Table table);

/// Spreads every moment over about that time, by changing only the phases. The change depends on
/// the frequency alone, so tables that add up still do. 0 threads take all usable cores.
void blur(Table& table, double seconds, int threads = 0);

/// Keeps the `count` rows with the most power in all channels. Of equally strong neighbours, those
/// in the middle stay.
void keep_strongest(Table& table, std::int64_t count);

/// The Fourier series of a sound that loops and has no intro, without its DC offset.
Table fourier_series(const Sound& loop, int threads = 0, const Progress& progress = {});

struct FreezeOptions {
  /// The length of the loop.
  Timing timing;
  /// The part of the recording that is frozen. Without an end, it runs to the recording's.
  double from_s = 0;
  std::optional<double> to_s{};
  std::uint64_t seed = 1;
  Progress progress{};
};

/// A steady loop with the spectrum, the level and the stereo image of a recording, and with random
/// phases. More than two channels become one.
Table freeze(const Input& recording, const FreezeOptions& options,
             const Warn& warn = ignore_warning);

struct PhasorTable;
struct StereoTable;

/// A reverberation. It changes only the phasors, so in a loop its tails wrap around to the start.
class Room {
 public:
  /// The direct sound plus echoes that fall by 60 dB in `decay_s`. The echoes are the same on every
  /// call, and differ between left and right. Throws OptionError outside the limits.
  static Room synthetic(double decay_s);
  /// A mono or stereo recording of a response, at any rate. No direct sound is added.
  static Room recorded(const Input& input, const Warn& warn = ignore_warning);

  /// Copies share their work. Moving copies too, so that no room is ever left empty.
  Room(const Room&) = default;
  Room& operator=(const Room&) = default;

  /// How long it rings after a sound has ended.
  [[nodiscard]] double tail_s() const { return tail_s_; }
  /// A sound with that share of the room is `share` times itself in the room, plus this factor
  /// times itself dry. A recorded response has a level of its own, which the dry sound then gets.
  [[nodiscard]] double dry_factor(double share) const;
  [[nodiscard]] bool is_synthetic() const { return is_synthetic_; }

  /// Adds the reverberation. Channels take the left and the right response in turn, and mono takes
  /// a mix of both. With 0 threads all usable cores work; the result does not depend on the number.
  /// The table as it was is added once more, times `more_dry`.
  void apply(Table& table, int threads = 0, double more_dry = 0) const;
  /// For the types of version 1.1.
  void apply(PhasorTable& table, int threads = 0) const;
  void apply(StereoTable& table, int threads = 0) const;

 private:
  class Spectrum;

  Room(std::span<const std::vector<float>> channels, int rate_hz, double tail_s, bool is_synthetic);

  std::shared_ptr<const Spectrum> spectrum_;
  double tail_s_;
  /// If so, the spectrum holds only the echoes, which all channels get whatever a sound's pan.
  bool is_synthetic_;
};

/// The sum of a table's cosines, with an error below -110 dB of its peak. Its memory follows the
/// table, not the duration. Any frame may be read: the cosines go on before and after the sound.
class Bank : public Sound {
 public:
  /// The table must outlive the bank and its readers. Throws Error if it cannot be played.
  explicit Bank(const Table& table);
  /// Given a temporary table, the bank keeps it.
  explicit Bank(Table&& table);
  explicit Bank(const Table&& table) : Bank(Table(table)) {}
  /// Copies share their work. Moving copies too, so that no bank is ever left empty.
  Bank(const Bank&) = default;
  Bank& operator=(const Bank&) = default;

  [[nodiscard]] const Table& table() const;
  [[nodiscard]] Timing timing() const override { return table().timing; }
  [[nodiscard]] int channels() const override { return static_cast<int>(table().channels.size()); }
  [[nodiscard]] double full_scale() const override { return table().full_scale; }
  /// True only if the table is marked as a loop and every cosine makes whole cycles.
  [[nodiscard]] bool loops() const override;
  [[nodiscard]] Reader reader() const override;
  [[nodiscard]] std::int64_t seek_cost_frames() const override;
  /// Computes only the frames whose envelopes leave room for a new peak.
  [[nodiscard]] PeakFinder peak_finder() const override;

 private:
  struct State;

  std::shared_ptr<const State> state_;
};

inline void write_audio(const std::filesystem::path& path, const Table& table,
                        const AudioOptions& options = {}, const Warn& warn = ignore_warning) {
  write_audio(path, Bank(table), options, warn);
}

/// `npy` is binary: the CSV's columns as a NumPy array of doubles.
enum class TableFormat : std::uint8_t { text, csv, json, npy };

/// Hands the bytes of a mono or stereo table to `write` in blocks, until that returns false. Warns
/// if the amplitudes are too small for the decimals of TableFormat::text. The threads, which are
/// all usable cores for 0, take turns at calling `write`; the bytes do not depend on them.
void print_table(const Table& table, TableFormat format,
                 const std::function<bool(std::string_view)>& write, const Progress& progress = {},
                 const Warn& warn = {}, int threads = 0);
/// Writes a file: CSV, JSON or npy if the extension says so, and otherwise text.
void write_table(const std::filesystem::path& path, const Table& table, const Warn& warn = {});

struct TableReadOptions {
  /// 0 takes the length that JSON states, or else the shortest in which the table loops.
  double seconds = 0;
  /// Without it, the rate is the default one or, if `seconds` is 0, the one that JSON states.
  std::optional<int> rate_hz{};
  Progress progress{};
  /// For a NumPy array. 0 takes all usable cores; the table does not depend on it.
  int threads = 0;
  /// Moves every frequency to its nearest bin, so that any table loops. Unless a length is given
  /// or stated, the commonest gap between two rows then becomes one bin.
  bool snaps = false;
};

/// Reads a table in any of the formats. If every frequency fits the loop to its printed precision,
/// all move onto their bins. Otherwise they stay, with a warning, and the table does not loop.
Table read_table(const Input& input, const TableReadOptions& options = {},
                 const Warn& warn = ignore_warning);

/// An SVG of the waveform, as a whole and close up. Of a Bank, it also shows the spectrum.
std::string plot_sound(const std::string& title, const Sound& sound, const Progress& progress = {});

}  // namespace beatsynth
