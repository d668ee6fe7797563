// Runs one command, and turns its outcome into a message and an exit status.
#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <new>

#include "beatsynth/error.hpp"
#include "cli/options/parse.hpp"
#include "cli/terminal/console.hpp"
#include "cli/terminal/stage.hpp"
#include "os/atomic_file.hpp"
#include "os/signal_block.hpp"

namespace {

constexpr int exit_failed = 1;
constexpr int exit_usage = 2;

extern "C" void clean_up_and_end(int signal_number) {
  beatsynth::remove_temporary_files();
  // After other signals the terminal may be stopped or gone, and a write would hang.
  if (signal_number == SIGINT) beatsynth::cli::wipe_stage_line();
  std::signal(signal_number, SIG_DFL);
  std::raise(signal_number);
}

void handle_signals() {
  for (const int number : beatsynth::ending_signals) {
    if (std::signal(number, clean_up_and_end) == SIG_IGN) std::signal(number, SIG_IGN);
  }
}

// No library's file may take a closed stream's number. Opened the wrong way, it stays of no use.
void fill_closed_streams() {
  for (const int number : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (::fcntl(number, F_GETFD) < 0)
      ::open("/dev/null", number == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

}  // namespace

int main(int argc, char** argv) {
  using namespace beatsynth::cli;
  fill_closed_streams();
  handle_signals();
  try {
    if (const auto job = parse_command_line({argv + 1, argv + argc})) {
      job->check();
      job->run();
    }
    return 0;
  } catch (const beatsynth::OptionError& error) {
    print_message(error.what());
    return exit_usage;
  } catch (const std::bad_alloc&) {
    print_message("there is not enough memory for this job");
  } catch (const std::exception& error) {
    print_message(error.what());
  }
  return exit_failed;
}
