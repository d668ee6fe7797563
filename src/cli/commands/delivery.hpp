// Writes, plots and plays a sound, for all commands that make one.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "beatsynth/player.hpp"
#include "cli/commands/command.hpp"
#include "cli/options/output_parameters.hpp"
#include "cli/terminal/watch.hpp"

namespace beatsynth::cli {

struct ReadyFile {
  std::filesystem::path path;
  std::string bytes;
};

/// What a command can deliver along with its sound.
struct Extras {
  /// Draws the SVG for --plot. Without it, the plot shows the sound itself, under `title`.
  std::function<std::string(const Progress&)> picture{};
  std::string title{};
  /// Returns text to append to the summary line.
  std::function<std::string()> detail{};
  /// Printed instead of the table. Even if it is empty, the table is printed only for --table.
  std::optional<std::string> text{};
  /// The MIDI key that a WAV's loop marker names, for samplers.
  std::optional<int> root_key{};
  /// The sound's table, if it has one and is no Bank.
  const Table* table = nullptr;
  std::vector<Stem> stems{};
  /// An OUT that is a MIDI file, and then its stems.
  std::vector<ReadyFile> midi_files{};
};

class Delivery;

/// A job that makes a sound. Its run() hands the job to Delivery::run, which calls make().
struct SoundJob : Job {
  virtual void make(const Delivery& delivery) const = 0;
  /// A folder that it makes for further files, if any.
  [[nodiscard]] virtual std::string folder() const { return {}; }
};

/// Construct it before the work starts, so that a wrong option or a missing device is found first.
class Delivery {
 public:
  /// A sound that is played `once` has silent ends, and is no loop. Only a command that `has_score`
  /// may write a MIDI file.
  Delivery(const SoundParameters& sound, const CommonParameters& common,
           std::optional<TableFormat> table_format = {}, bool once = false, bool has_score = false);

  [[nodiscard]] bool writes_midi() const { return sound_.out.given() && !writes_audio_; }
  /// Beside a MIDI file, a sound is made only to be played, plotted, measured or printed.
  [[nodiscard]] bool needs_sound() const;

  /// Has the job make and deliver its sound, and returns when that has been played. With --watch,
  /// it starts anew at each save, and prints errors instead of throwing them.
  void run(const SoundJob& job) const;
  /// Throws if a file would replace an input. Call it again once a score has named its samples.
  void check_inputs() const;
  /// Throws if OUT or the options rule out a sound of that length.
  void check_length(double seconds) const;

  /// Writes the sound and the files beside it, prints its table, and starts to play.
  void deliver(const std::shared_ptr<const Sound>& sound, const Extras& extras) const;
  void deliver(Table table, const Extras& extras) const {
    deliver(std::make_shared<Bank>(std::move(table)), extras);
  }
  /// Writes the files where no sound is needed, and prints the summary after OUT's name.
  void deliver(std::span<const ReadyFile> midi_files, const std::string& summary) const;

 private:
  void warn_of_unused() const;
  /// Throws if a file cannot be written, and leaves nothing behind.
  void check_files(const std::string& folder) const;
  [[nodiscard]] AudioReport write(const Sound& sound, const Extras& extras,
                                  const Table* table) const;
  void print(const Extras& extras, const Table* table) const;
  /// Waits until an input is saved or, without a watch, until the playback ends.
  void wait(Watch* watch) const;

  const SoundParameters& sound_;
  std::string path_;
  bool writes_audio_;
  AudioOptions audio_;
  int rate_hz_;
  std::optional<TableFormat> table_format_;
  bool quiet_;
  bool once_;
  /// How many times to play the sound. Without a value, it plays for ever.
  std::optional<std::int64_t> laps_;
  std::unique_ptr<Player> player_;
};

}  // namespace beatsynth::cli
