// The one output path that all commands with a sound share.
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

/// What comes with a sound.
struct Extras {
  /// Without it, the picture shows the sound itself, under the title.
  std::function<std::string(const Progress&)> picture{};
  std::string title{};
  /// Ends the summary.
  std::function<std::string()> detail{};
  /// Printed in the table's place. Empty text still leaves --table in force.
  std::optional<std::string> text{};
  /// For samplers.
  std::optional<int> root_key{};
};

class Delivery;

/// A job that makes a sound. Its run() hands the job to Delivery::run, which calls make().
struct SoundJob : Job {
  virtual void make(const Delivery& delivery) const = 0;
};

/// Made before the work starts, so that a wrong option or a missing device is reported first.
class Delivery {
 public:
  /// A sound that is played `once` has silent ends, and is no loop.
  Delivery(const SoundParameters& sound, const CommonParameters& common,
           std::optional<TableFormat> table_format = {}, bool once = false);

  /// `make` delivers a sound. Returns when that has been heard; under --watch, calls it again at
  /// each save instead, and only reports its failures.
  void run(const SoundJob& job) const;

  /// Writes the sound and the picture, prints the table of a Bank, and starts to play.
  void deliver(const std::shared_ptr<const Sound>& sound, const Extras& extras) const;
  void deliver(Table table, const Extras& extras) const {
    deliver(std::make_shared<Bank>(std::move(table)), extras);
  }

 private:
  [[nodiscard]] Gain write(const Sound& sound, const Extras& extras, const Table* table) const;
  void print(const Extras& extras, const Table* table) const;
  /// Until a save or, if there is no watch, the end of the playing.
  void wait(Watch* watch) const;

  const SoundParameters& sound_;
  std::string path_;
  AudioOptions audio_;
  std::optional<TableFormat> table_format_;
  bool quiet_;
  bool once_;
  /// To play; without them, for ever.
  std::optional<std::int64_t> laps_;
  std::unique_ptr<Player> player_;
};

}  // namespace beatsynth::cli
