// What a command declares about itself, and the values that the command line gave it.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace beatsynth::cli {

/// "SCORE" is a required argument and "[SECONDS]" an optional one. "-r,--rate" is an option, and a
/// flag if it has no value.
struct Parameter {
  std::string_view names;
  std::string_view value;
  std::string_view help;
};
using Parameters = std::vector<Parameter>;

Parameters join(std::initializer_list<Parameters> lists);

/// Values by their last name: "SCORE", "--rate". A wrong one throws OptionError.
struct Arguments {
  std::map<std::string, std::string, std::less<>> values;

  [[nodiscard]] bool has(std::string_view name) const { return values.contains(name); }
  [[nodiscard]] std::string text(std::string_view name, std::string_view otherwise = {}) const;
  [[nodiscard]] double number(std::string_view name, double otherwise = 0) const;
  /// With commas between; none when the option is absent.
  [[nodiscard]] std::vector<double> numbers(std::string_view name) const;
  [[nodiscard]] std::int64_t whole(std::string_view name, std::int64_t low, std::int64_t high,
                                   std::int64_t otherwise = 0) const;
  /// The value's place in `choices`; 0 when the option is absent.
  [[nodiscard]] std::size_t choice(std::string_view name,
                                   std::initializer_list<std::string_view> choices) const;
  void refuse_together(std::string_view one, std::string_view other) const;
};

struct Command {
  /// Empty for the main job.
  std::string_view name;
  std::string_view summary;
  Parameters parameters;
  std::string_view examples;
  void (*run)(const Arguments&);
};

Command loop_command();
Command table_command();
Command notes_command();
Command render_command();
Command tone_command();
Command grating_command();
Command shepard_command();
Command invariant_command();
Command analyze_command();

/// The main job comes first.
std::vector<Command> all_commands();

bool is_option(const Parameter& parameter);
/// "beatsynth render"
std::string program_of(const Command& command);
/// "beatsynth render TABLE SECONDS OUT"
std::string usage_of(const Command& command);

struct Call {
  const Command* command;
  Arguments arguments;
};

/// The first command is the main job. Returns nothing after printing the help or the version.
std::optional<Call> parse_command_line(std::span<const Command> commands,
                                       std::vector<std::string> words);

}  // namespace beatsynth::cli
