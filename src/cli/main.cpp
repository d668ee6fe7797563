// Runs one command, and turns its outcome into a message and an exit status.

#include <new>

#include "beatsynth/error.hpp"
#include "cli/options/parse.hpp"
#include "cli/terminal/console.hpp"
#include "os/terminal.hpp"

namespace {

constexpr int exit_failed = 1;
constexpr int exit_usage = 2;

}  // namespace

int main(int argc, char** argv) {
  using namespace beatsynth::cli;
  beatsynth::fill_closed_streams();
  beatsynth::clean_up_on_signals();
  try {
    if (const auto job = parse_command_line({argv + 1, argv + argc})) {
      job->check();
      job->run();
    }
    return 0;
  } catch (const beatsynth::OptionError& error) {
    print_error(error);
    return exit_usage;
  } catch (const beatsynth::Error& error) {
    print_error(error);
  } catch (const std::bad_alloc&) {
    print_message("there is not enough memory for this job");
  } catch (const std::exception& error) {
    print_message(error.what());
  }
  return exit_failed;
}
