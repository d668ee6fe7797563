// A command's --help, in 80 columns.
#include "cli/options/parse.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::cli {
namespace {

// Text in the last of 80 columns makes some terminals wrap.
constexpr std::size_t help_columns = 79;
constexpr std::size_t text_column = 24;

// Appends words to the last line of `text`, and wraps them onto lines with this indent.
void append_wrapped(std::string& text, std::string_view words, std::size_t indent) {
  for (const std::string_view word : split(words, ' ')) {
    const std::size_t used = text.size() - (text.rfind('\n') + 1);
    if (used + 1 + word.size() > help_columns) {
      text.append("\n").append(indent, ' ');
    } else if (used > indent) {
      text += ' ';
    }
    text += word;
  }
  text += '\n';
}

std::string help_entry(std::string_view term, std::string_view meaning) {
  std::string entry = formatted("  {:<{}}", term, text_column - 2);
  if (term.size() + 4 > text_column) entry = formatted("  {}\n{:{}}", term, "", text_column);
  append_wrapped(entry, meaning, text_column);
  return entry;
}

std::string term_of(const Parameter& parameter) {
  if (!parameter.is_option()) return std::string(parameter.name());
  const Usage& usage = parameter.usage();
  const auto names = split(usage.names, ',');
  return join({names.begin(), names.end()}, ", ") + (usage.value.empty() ? "" : " ") + usage.value;
}

std::string indented(std::string_view lines) {
  std::string text = "  ";
  for (const char c : lines) text.append(1, c).append(c == '\n' ? "  " : "");
  return text + '\n';
}

}  // namespace

std::string_view heading_of(const Parameter& parameter) {
  if (!parameter.is_option()) return "Arguments";
  switch (parameter.group()) {
    case Group::own:
      return "Options";
    case Group::score:
      return "Reading the score";
    case Group::excerpt:
      return "Choosing an excerpt";
    case Group::notes:
      return "Timbre and tuning";
    case Group::ensemble:
      return "Instruments and space";
    case Group::mixer:
      return "Mixing the parts";
    case Group::level:
      return "Level";
    case Group::hearing:
      return "Hearing it";
    case Group::output:
      return "Output";
    case Group::general:
      break;
  }
  return "General";
}

void sort_for_help(Parameters& list) {
  std::ranges::stable_sort(list, {}, [](const Parameter* parameter) {
    return parameter->is_option() ? static_cast<int>(parameter->group()) : -1;
  });
}

std::string help_of(const Command& command) {
  const std::unique_ptr<Job> job = command.new_job();
  const std::string synopsis = synopsis_of(command);
  std::string help;
  append_wrapped(help, command.summary, 0);
  help += formatted("\nUsage: {} [OPTIONS]\n", synopsis);
  if (synopsis.ends_with(" OUT"))
    help += formatted("       {}--play [OPTIONS]\n", synopsis.substr(0, synopsis.rfind(' ') + 1));

  const GroupStart last(job->list, Group::general);
  const Flag asks_help(job->list, "-h,--help", "Print this help");
  const Flag asks_version(job->list, "--version", "Print the version");
  sort_for_help(job->list);
  std::string_view heading;
  for (const Parameter* parameter : job->list) {
    if (heading != heading_of(*parameter)) help += formatted("\n{}:\n", heading_of(*parameter));
    heading = heading_of(*parameter);
    help += help_entry(term_of(*parameter), parameter->usage().help);
  }

  if (command.name.empty()) {
    help += "\nOther commands, each with its own --help:\n";
    for (const Command& other : all_commands()) {
      if (!other.name.empty()) help += help_entry(other.name, other.summary);
    }
  }
  if (!command.guide.empty()) help += formatted("\n{}\n", command.guide);
  return help + "\nExamples:\n" + indented(command.examples);
}

}  // namespace beatsynth::cli
