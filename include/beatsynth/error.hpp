// How the library reports trouble. It never prints and never exits.
#pragma once

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <utility>

namespace beatsynth {

/// What a user could do about a warning or an error. The library's messages name no flag or menu,
/// so a program can add its own advice for each remedy. Later releases add remedies at the end.
enum class Remedy : std::uint8_t {
  none,
  // The input is of another kind than the call reads.
  read_as_score,
  read_as_table,
  read_as_peaks,
  save_analysis,
  // Settings of reading.
  play_ensemble,
  play_ensemble_or_channels,
  read_instruments,
  read_pans,
  list_instruments,
  choose_tune,
  choose_sustain,
  set_a4,
  // The setting changes nothing for this input.
  drop_tempo,
  drop_tune,
  drop_peaks,
  // Settings of the sound.
  set_seconds,
  set_rate,
  set_seconds_or_rate,
  use_exact_pitch,
  use_automatic_cosines,

  sustain_notes,
  drop_loop_marker,
  write_a_file,
  count_bars,
  print_exact_table,
  list_presets,
  choose_instrument,
  perform,
  perform_with_ensemble,
  drop_perform,
  snap_to_bins,
  choose_range,
};

struct Advice {
  Remedy remedy = Remedy::none;
  /// For Remedy::set_a4, the pitch in Hz.
  double value = 0;
};

/// A job that could not be done. The message names the file, the line and the cause.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
  Error(const std::string& message, Advice what_helps)
      : runtime_error(message), advice(what_helps) {}

  Advice advice;
};

/// An option that is out of range or conflicts with another, whatever the input holds.
class OptionError : public Error {
 public:
  using Error::Error;
};

/// The message of a job that goes on.
struct Warning : std::string {
  using std::string::string;
  Warning(std::string message, Advice what_helps = {})
      : std::string(std::move(message)), advice(what_helps) {}

  Advice advice;
};

/// Receives each warning, and may take it as a plain string. An empty one ignores them.
using Warn = std::function<void(const Warning& warning)>;

/// The default `Warn`.
inline void ignore_warning(const std::string& /*message*/) {}

/// Receives the share of a job that is done, from 0 to 1: on any thread, but one call at a time.
/// It may throw to cancel the job.
using Progress = std::function<void(double done)>;

}  // namespace beatsynth
