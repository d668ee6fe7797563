// The one output path that all commands share, with its options.
#pragma once

#include <optional>
#include <string>

#include "beatsynth/table.hpp"
#include "cli/command.hpp"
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

/// Made before the work starts, so that a wrong option is reported first.
class Output {
 public:
  /// `input` is a file that OUT must not replace.
  explicit Output(const Arguments& arguments, const std::string& input = {});

  /// Whether a table is printed without --table.
  enum class Echo : bool { by_default, on_request };

  void print(const PhasorTable& table) const;
  /// Writes the sound and prints the table. `detail` ends the summary.
  void deliver(const PhasorTable& table, const std::string& detail = {},
               Echo echo = Echo::by_default) const;

  /// Prints `text` in the table's place.
  void deliver_with_text(const PhasorTable& table, const std::string& text) const;
  void deliver(const Sound& sound) const;

 private:
  void write(const Sound& sound, const std::string& detail,
             const std::function<void()>& print_rows) const;

  std::string path_;
  AudioOptions audio_;
  std::optional<TableFormat> table_format_;
  bool quiet_;
};

}  // namespace beatsynth::cli
