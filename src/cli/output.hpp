// The one output path that all commands with a sound share.
#pragma once

#include <optional>
#include <string>

#include "beatsynth/table.hpp"
#include "cli/output_parameters.hpp"

namespace beatsynth::cli {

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
  Output(const SoundParameters& sound, const CommonParameters& common,
         std::optional<TableFormat> table_format = {});

  /// Writes the sound and the picture, and prints the table.
  void deliver(const PhasorTable& table, const Extras& extras) const;
  void deliver(const Sound& sound, const Extras& extras) const;

 private:
  void write(const Sound& sound, const Extras& extras, const PhasorTable* table) const;

  std::string path_;
  const PlotPath& plot_;
  AudioOptions audio_;
  std::optional<TableFormat> table_format_;
  bool quiet_;
};

}  // namespace beatsynth::cli
