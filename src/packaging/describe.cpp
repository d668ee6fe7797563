// Runs during the build, and writes the man page and the bash completion from what the commands
// declare, so that neither can drift from --help.

#include <cstdio>
#include <fstream>
#include <span>

#include "base/format.hpp"
#include "cli/options/parse.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::cli {
namespace {

constexpr std::string_view man_ending = R"(.SH EXIT STATUS
0 when the whole job was done, 1 when it failed, 2 for a wrong command line.
.SH FILES
Under the prefix of the installation, such as /usr or /usr/local:
.TP
.I share/beatsynth/scores
The scores that the examples use.
.TP
.I share/doc/beatsynth
The full manual.
)";

constexpr std::string_view completion_start = R"(# Bash completion for beatsynth.
_beatsynth() {
  local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]}
  local command='' commands options choices='' files=''
  ((COMP_CWORD > 1)) && command=${COMP_WORDS[1]}
  # Bash splits --bits=24 into three words.
  [[ $word == = ]] && word=''
  [[ $before == = ]] && before=${COMP_WORDS[COMP_CWORD - 2]}
)";

constexpr std::string_view completion_ending = R"(  if [[ $choices ]]; then
    mapfile -t COMPREPLY < <(compgen $files -W "$choices" -- "$word")
  elif [[ $word == -* ]]; then
    mapfile -t COMPREPLY < <(compgen -W "$options --help --version" -- "$word")
  elif ((COMP_CWORD == 1)); then
    mapfile -t COMPREPLY < <(compgen -f -W "$commands" -- "$word")
  else
    COMPREPLY=()
  fi
}
complete -o default -o filenames -F _beatsynth beatsynth
)";

// Text that roff prints as it stands, with hyphens that can be pasted into a shell.
std::string roff(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (c == '.' && (escaped.empty() || escaped.back() == '\n')) escaped += "\\&";
    if (c == '-') {
      escaped += "\\-";
    } else if (c == '\\') {
      escaped += "\\e";
    } else if (c == '\'') {
      escaped += "\\(aq";
    } else {
      escaped += c;
    }
  }
  return escaped;
}

std::string man_entry(const Usage& usage) {
  std::string term;
  for (const auto name : split(usage.names, ',')) {
    term += formatted("{}\\fB{}\\fR", term.empty() ? "" : ", ", roff(name));
  }
  if (!usage.value.empty()) term += formatted(" \\fI{}\\fR", roff(usage.value));
  return formatted(".TP\n{}\n{}\n", term, roff(usage.help));
}

std::string man_section(const Command& command) {
  std::string section = roff(command.summary) + '\n';
  const std::unique_ptr<Job> job = command.new_job();
  sort_for_help(job->list);
  std::string_view heading;
  for (const Parameter* parameter : job->list) {
    if (heading != heading_of(*parameter))
      section += formatted(".PP\n{}:\n", heading_of(*parameter));
    heading = heading_of(*parameter);
    section += man_entry(parameter->usage());
  }
  if (!command.guide.empty()) section += formatted(".PP\n.EX\n{}\n.EE\n", roff(command.guide));
  return section + formatted(".PP\nExamples:\n.RS 2\n.EX\n{}\n.EE\n.RE\n", roff(command.examples));
}

std::string man_page(std::span<const Command> commands) {
  std::string page = formatted(
      ".TH BEATSYNTH 1 \"\" \"beatsynth {}\" \"User Commands\"\n.nh\n.ad l\n"
      ".SH NAME\nbeatsynth \\- {}\n.SH SYNOPSIS\n.nf\n",
      BEATSYNTH_VERSION, lowercase(BEATSYNTH_DESCRIPTION));
  for (const Command& command : commands) {
    page += formatted("\\fB{}\\fR [OPTIONS]\n", roff(synopsis_of(command)));
  }
  page += ".fi\n.PP\nEvery command also takes \\fB\\-\\-help\\fR and \\fB\\-\\-version\\fR.\n";
  page += ".SH DESCRIPTION\n" + man_section(commands.front()) + ".SH COMMANDS\n";
  for (const Command& command : commands.subspan(1)) {
    page += formatted(".SS {}\n{}", roff(synopsis_of(command)), man_section(command));
  }
  return page.append(man_ending);
}

// One branch of the `case` over commands.
std::string completion_branch(const Command& command) {
  std::string options;
  std::string choices;
  const std::unique_ptr<Job> job = command.new_job();
  for (const Parameter* parameter : job->list) {
    if (!parameter->is_option()) continue;
    const Usage& usage = parameter->usage();
    const auto names = split(usage.names, ',');
    options += formatted(" {}", names.back());
    const auto words = parameter->words();
    if (words.empty()) continue;
    for (const auto name : names) {
      choices += formatted("      [[ $before == {} ]] && choices='{}'{}\n", name,
                           join({words.begin(), words.end()}, " "),
                           parameter->takes_files() ? " files=-f" : "");
    }
  }
  return formatted("    {})\n      options='{}'\n{}      ;;\n",
                   command.name.empty() ? "*" : command.name, trim(options), choices);
}

std::string completion(std::span<const Command> commands) {
  std::string names;
  std::string branches;
  for (const Command& command : commands.subspan(1)) {
    names += formatted(" {}", command.name);
    branches += completion_branch(command);
  }
  return formatted("{}  commands='{}'\n  case $command in\n{}{}  esac\n{}", completion_start,
                   trim(names), branches, completion_branch(commands.front()), completion_ending);
}

void save(const char* path, const std::string& text) {
  std::ofstream file(path);
  if (!(file << text).flush()) throw std::runtime_error(formatted("cannot write {}", path));
}

}  // namespace
}  // namespace beatsynth::cli

int main(int argc, char** argv) {
  using namespace beatsynth::cli;
  try {
    if (argc != 3) throw std::runtime_error("usage: beatsynth_describe MAN_PAGE COMPLETION");
    const std::vector<Command> commands = all_commands();
    save(argv[1], man_page(commands));
    save(argv[2], completion(commands));
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
