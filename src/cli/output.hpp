// The one output path that all commands share, with its options.
#pragma once

#include <optional>
#include <string>

#include "beatsynth/table.hpp"
#include "cli/command.hpp"
#include "cli/files.hpp"
#include "table/print_table.hpp"

namespace beatsynth::cli {

/// --rate, --threads and --quiet.
Parameters common_parameters();
/// OUT and the options of a sound file.
Parameters audio_parameters();
Parameters table_parameters();

int rate_of(const Arguments& arguments);
/// From SECONDS and --rate.
Timing timing_of(const Arguments& arguments);
int threads_of(const Arguments& arguments);

/// What comes with a sound.
struct Extras {
  Picture picture;
  /// Ends the summary.
  std::string detail{};
  /// Printed in the table's place. Empty text still leaves --table in force.
  std::optional<std::string> text{};
};

/// Made before the work starts, so that a wrong option is reported first.
class Output {
 public:
  explicit Output(const Arguments& arguments);

  void print(const PhasorTable& table) const;
  /// Writes the sound and the picture, and prints the table.
  void deliver(const PhasorTable& table, const Extras& extras) const;
  void deliver(const Sound& sound, const Extras& extras) const;

 private:
  void write(const Sound& sound, const Extras& extras, const PhasorTable* table) const;

  const Arguments& arguments_;
  std::string path_;
  AudioOptions audio_;
  std::optional<TableFormat> table_format_;
  bool quiet_;
};

}  // namespace beatsynth::cli
