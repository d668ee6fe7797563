#include "cli/terminal/console.hpp"

#include <unistd.h>

#include <cerrno>

#include "base/format.hpp"
#include "cli/terminal/stage.hpp"
#include "os/descriptor.hpp"

namespace beatsynth::cli {

bool print_data(std::string_view text) {
  const int error = write_all(STDOUT_FILENO, text);
  if (error != 0 && error != EPIPE) fail_on_file("standard output", "write", error);
  return error == 0;
}

void print_data(const TableViews& table, TableFormat format, bool quiet) {
  // Rows that scroll by are progress enough.
  const Stage stage("Printing the table", quiet || ::isatty(STDOUT_FILENO) != 0,
                    terminal_while_printing());
  print_table(
      table, format, [](std::string_view text) { return print_data(text); }, stage.progress());
}

// One write for each line, so that parallel runs do not mix theirs.
void print_message(std::string_view message) {
  write_over_stage(formatted("beatsynth: {}\n", message));
}

void print_warning(const std::string& message) { print_message("warning: " + message); }

}  // namespace beatsynth::cli
