// Shows the stages of a long job, or the playback, on one line of the terminal, and then erases it.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "beatsynth/error.hpp"

namespace beatsynth::cli {

/// Whether the terminal may be shared with someone who types, or with a pager behind a pipe.
enum class Terminal : std::uint8_t { ours, shared };

/// `shared` when the input at `path` is a pipe or a terminal; "-" is standard input.
Terminal terminal_while_reading(const std::string& path);
/// `shared` when standard output is a pipe.
Terminal terminal_while_printing();

/// Shows the name and progress of one step of a job, once the job has run for half a second. On a
/// shared terminal, it shows only if it still reports progress after half a second of its own.
/// Nothing shows when `quiet`, or when standard error is not a terminal.
class Stage {
 public:
  /// The name must outlive the stage.
  Stage(std::string_view name, bool quiet, Terminal terminal = Terminal::ours);
  Stage(const Stage&) = delete;
  Stage& operator=(const Stage&) = delete;
  ~Stage();

  /// The callback that moves the bar. It is empty when nothing is shown and there is no hook.
  [[nodiscard]] const Progress& progress() const { return progress_; }
  /// The progress of a further stage, which takes over the line with its first report.
  [[nodiscard]] Progress followed_by(std::string_view name) const;

  /// Sets the whole line. This is for a stage without a name, which has no progress bar.
  void show(std::string line) const;

 private:
  bool is_shown_;
  Progress progress_;
};

/// While it lasts, all stages call `hook` with each report of progress, so it may cancel the job.
class StageHook {
 public:
  explicit StageHook(std::function<void()> hook);
  StageHook(const StageHook&) = delete;
  StageHook& operator=(const StageHook&) = delete;
  ~StageHook();
};

/// Writes to standard error in the place of the stage's line, which comes back below it.
void write_over_stage(std::string_view text);

/// Such as "Building the table [#####     ]  50%, 3 s left", in at most `columns` characters. While
/// the share that is `done` is 0, it shows how long the stage has run.
std::string progress_line(std::string_view stage, double done, double elapsed_s, int columns);

/// Such as "Playing 0:03.2 of 0:08.0 [########            ] lap 2 of 4; Ctrl-C stops". The first
/// `lap` is 0.
std::string playing_line(double time_s, double length_s, std::int64_t lap,
                         std::optional<std::int64_t> laps);

}  // namespace beatsynth::cli
