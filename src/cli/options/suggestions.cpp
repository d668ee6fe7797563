// Suggests what was meant by a word that is not a command or an option.
#include "cli/options/parse.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "base/format.hpp"
#include "cli/options/files.hpp"
#include "formats/text/suggestions.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::cli {
namespace {

// What other programs call our options.
constexpr std::array<std::pair<std::string_view, std::string_view>, 17> other_names{{
    {"room", "reverb echo"},
    {"from", "start begin"},
    {"to", "end stop until"},
    {"peak", "normalize"},
    {"gain", "volume level"},
    {"loudness", "lufs"},
    {"bars", "measures"},
    {"solo", "track tracks only"},
    {"tag", "metadata title artist"},
    {"quality", "bitrate"},
    {"repeat", "loop loops times count"},
    {"rate", "samplerate sample-rate sr"},
    {"play", "listen hear p"},
    {"instrument", "program patch i"},
    {"tempo", "bpm speed"},
    {"tuning", "scale scala scl temperament"},
    {"keymap", "kbm map"},
}};

// The long names of a command's options, without their dashes.
std::vector<std::string_view> option_names(const Parameters& list) {
  std::vector<std::string_view> names{"help", "version"};
  for (const Parameter* parameter : list) {
    if (parameter->is_option()) names.push_back(parameter->name().substr(2));
  }
  return names;
}

// The option that `name` probably stands for, with its dashes, or an empty string.
std::string option_meant(std::string_view name, std::span<const std::string_view> names) {
  std::string_view meant = word_meant(name, names);
  for (const auto& [ours, theirs] : other_names) {
    if (is_one_of(name, theirs) && std::ranges::count(names, ours) > 0) meant = ours;
  }
  return meant.empty() ? "" : formatted("--{}", meant);
}

std::optional<std::string> first_command_with(std::string_view option) {
  for (const Command& command : all_commands()) {
    if (std::ranges::count(option_names(command.new_job()->list), option) > 0)
      return command.name.empty() ? "beatsynth SCORE" : program_of(command);
  }
  return std::nullopt;
}

}  // namespace

void refuse_misspelt_command(const std::string& word, std::span<const Command> commands) {
  if (word.find_first_of("./") != std::string::npos || word.starts_with('-') || seems_a_file(word))
    return;
  std::vector<std::string_view> names{"play", "watch", "help", "version"};
  const auto flags = std::ssize(names);
  for (const Command& command : commands) names.push_back(command.name);
  const std::string_view meant = word_meant(word, names);
  if (meant.empty()) return;
  const bool is_flag = std::ranges::find(names, meant) - names.begin() < flags;
  throw OptionError(formatted("{} is neither a file nor a command{}", quote(word),
                              perhaps(formatted("{}{}", is_flag ? "--" : "", meant))));
}

void refuse_single_dash(std::span<const std::string> words, const Parameters& list) {
  for (const std::string_view name : option_names(list)) {
    if (std::ranges::count(words, formatted("-{}", name)) > 0)
      throw OptionError(formatted("-{0} needs two dashes: --{0}", name));
  }
}

std::string not_an_option(std::string_view word, const Command& command) {
  word = word.substr(0, word.find('='));
  const std::string_view name = word.substr(std::min(word.find_first_not_of('-'), word.size()));
  const std::string message = formatted("{} is not an option", quote(word));
  const std::unique_ptr<Job> job = command.new_job();
  const std::vector<std::string_view> names = option_names(job->list);
  const std::string hint = perhaps(option_meant(name, names));
  if (const auto owner = first_command_with(name); owner && word.starts_with("--"))
    return formatted("{} here, but of {}{}", message, *owner, hint);

  for (const Parameter* parameter : job->list) {
    const bool names_out = parameter->name() == "OUT" && is_one_of(name, "o output");
    if (!parameter->is_option() && (names_out || lowercase(parameter->name()) == name))
      return formatted("{}; {} is an argument", message, parameter->name());
  }
  if (is_one_of(name, "length duration")) return message + "; SECONDS sets the length";
  return message + hint;
}

}  // namespace beatsynth::cli
