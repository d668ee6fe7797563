#include "cli/terminal/console.hpp"

#include <cerrno>

#include "base/format.hpp"
#include "cli/terminal/stage.hpp"
#include "os/terminal.hpp"

namespace beatsynth::cli {

bool print_data(std::string_view text) {
  const int error = write_all(standard_output, text);
  if (error != 0 && error != EPIPE) fail_on_file("standard output", "write", error);
  return error == 0;
}

void check_printable(TableFormat format) {
  if (format != TableFormat::npy || !is_terminal(standard_output)) return;
  throw OptionError(
      "--table npy is binary, and standard output is a terminal: add > table.npy, or a pipe");
}

void print_data(const Table& table, TableFormat format, bool quiet, int threads) {
  // Rows that scroll by are progress enough.
  const Stage stage("Printing the table", quiet || is_terminal(standard_output),
                    terminal_while_printing());
  print_table(
      table, format, [](std::string_view text) { return print_data(text); }, stage.progress(),
      print_warning, threads);
}

// One write for each line, so that parallel runs do not mix theirs.
void print_message(std::string_view message) {
  write_over_stage(formatted("beatsynth: {}\n", message));
}

void print_warning(const Warning& warning) {
  print_message("warning: " + warning + advice_text(warning.advice));
}

void print_error(const Error& error) { print_message(error.what() + advice_text(error.advice)); }

}  // namespace beatsynth::cli
