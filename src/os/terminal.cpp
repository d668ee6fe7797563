#include "os/terminal.hpp"

#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstring>
#include <tuple>

#include "os/atomic_file.hpp"
#include "os/grace_period.hpp"
#include "os/signal_block.hpp"

namespace beatsynth {
namespace {

std::atomic<const char*> text_on_interrupt = nullptr;

void clean_up_and_end(int signal_number) {
  remove_temporary_files();
  if (signal_number == SIGINT) wait_for_grace_periods();
  // After other signals the terminal may be stopped or gone, and a write would hang.
  if (const char* text = text_on_interrupt; text != nullptr && signal_number == SIGINT)
    std::ignore = ::write(standard_error, text, std::strlen(text));
  std::signal(signal_number, SIG_DFL);
  std::raise(signal_number);
}

}  // namespace

bool is_terminal(int descriptor) { return ::isatty(descriptor) != 0; }

int terminal_columns() {
  winsize size{};
  return ::ioctl(standard_error, TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
}

bool runs_in_background() {
  const pid_t foreground = ::tcgetpgrp(standard_error);
  return foreground > 0 && foreground != ::getpgrp();
}

void fill_closed_streams() {
  for (const int number : {standard_input, standard_output, standard_error}) {
    if (::fcntl(number, F_GETFD) < 0)
      ::open("/dev/null", number == standard_input ? O_WRONLY : O_RDONLY);
  }
}

void clean_up_on_signals() {
  for (const int number : ending_signals) {
    if (std::signal(number, clean_up_and_end) == SIG_IGN) std::signal(number, SIG_IGN);
  }
}

void set_text_on_interrupt(const char* text) { text_on_interrupt = text; }

std::thread start_background_thread(std::function<void()> work) {
  const SignalBlock inherited(ending_signals);
  return std::thread(std::move(work));
}

QuietErrors::QuietErrors() {
  const Descriptor nowhere = open_file("/dev/null", O_WRONLY);
  if (saved_ && nowhere) ::dup2(nowhere.number(), standard_error);
}

QuietErrors::~QuietErrors() {
  if (saved_) ::dup2(saved_.number(), standard_error);
}

}  // namespace beatsynth
