// An arrangement as a table of cosines that never change: in mono or stereo, dry or in a room.
#pragma once

#include <complex>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <vector>

#include "beatsynth/arrangement.hpp"
#include "beatsynth/table.hpp"

namespace beatsynth {

/// A Cosine for each ear. Single precision keeps it as small as one.
struct StereoCosine {
  double cycles = 0;
  std::complex<float> left;
  std::complex<float> right;
};

struct StereoTable {
  Timing timing;
  bool loops = true;
  /// In rising order, above 0 Hz and below half the sample rate.
  std::vector<StereoCosine> cosines;

  [[nodiscard]] double frequency_hz(const StereoCosine& cosine) const {
    return cosine.cycles * timing.rate_hz / static_cast<double>(timing.frames);
  }
};

/// Like build_table, which is the case of one plain part. Here 0 seconds keep the arrangement's
/// own length, and 0 cosines per note give each part what its attack needs. The shape, the timbre
/// and the exact pitch are for the plain parts.
PhasorTable build_mono_table(const Arrangement& arrangement, const TableOptions& options = {},
                             const Warn& warn = ignore_warning);
/// The same with each part at its place, panned with equal power.
StereoTable build_stereo_table(const Arrangement& arrangement, const TableOptions& options = {},
                               const Warn& warn = ignore_warning);

/// A room's response. It changes only the phasors, so in a loop its tails come round to the start.
class Room {
 public:
  /// The direct sound, and echoes that fall by 60 dB in that time: always the same ones, and
  /// others in each ear. Throws OptionError outside the limits.
  static Room synthetic(double decay_s);
  /// A mono or stereo recording of a response, at any rate. No direct sound is added.
  static Room recorded(const std::filesystem::path& path, const Warn& warn = ignore_warning);

  /// Copies share their work. Moving copies too, so that no room is ever left empty.
  Room(const Room&) = default;
  Room& operator=(const Room&) = default;

  /// How long it rings after a sound has ended.
  [[nodiscard]] double tail_s() const;

  /// Mono takes the mean of both ears. 0 threads are all usable cores; the result is the same.
  void apply(PhasorTable& table, int threads = 0) const;
  void apply(StereoTable& table, int threads = 0) const;

 private:
  struct Response;

  explicit Room(std::shared_ptr<const Response> response) : response_(std::move(response)) {}

  std::shared_ptr<const Response> response_;
};

/// A CosineBank with two channels.
class StereoBank final : public Sound {
 public:
  /// The table must outlive the bank and its readers.
  explicit StereoBank(const StereoTable& table);
  /// These keep a table of their own.
  explicit StereoBank(StereoTable&& table);
  explicit StereoBank(const StereoTable&& table);
  /// Copies share their work. Moving copies too, so that no bank is ever left empty.
  StereoBank(const StereoBank&) = default;
  StereoBank& operator=(const StereoBank&) = default;

  [[nodiscard]] int channels() const override { return 2; }
  [[nodiscard]] Timing timing() const override;
  [[nodiscard]] bool loops() const override;
  [[nodiscard]] Reader reader() const override;
  [[nodiscard]] std::int64_t seek_cost_frames() const override;
  [[nodiscard]] PeakFinder peak_finder() const override;

 private:
  struct State;

  std::shared_ptr<const State> state_;
};

}  // namespace beatsynth
