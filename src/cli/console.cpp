#include "cli/console.hpp"

#include <unistd.h>

#include <cerrno>

#include "core/descriptor.hpp"
#include "core/format.hpp"

namespace beatsynth::cli {
namespace {

constexpr std::chrono::milliseconds progress_delay{500};
constexpr int bar_width = 40;

}  // namespace

bool print_data(std::string_view text) {
  const int error = write_all(STDOUT_FILENO, text);
  if (error != 0 && error != EPIPE) fail_on_file("standard output", "write", error);
  return error == 0;
}

// One write for each line, so that parallel runs do not mix theirs.
void print_message(std::string_view message) {
  write_all(STDERR_FILENO, formatted("beatsynth: {}\n", message));
}

void print_warning(const std::string& message) { print_message("warning: " + message); }

ProgressBar::~ProgressBar() {
  if (percent_shown_ >= 0) write_all(STDERR_FILENO, "\r\x1b[K");
}

Progress ProgressBar::callback(bool quiet) {
  if (quiet || ::isatty(STDERR_FILENO) == 0) return {};
  return [this](double done) { update(done); };
}

void ProgressBar::update(double done) {
  const int percent = static_cast<int>(100 * done);
  if (percent == percent_shown_ || std::chrono::steady_clock::now() - start_ < progress_delay)
    return;
  percent_shown_ = percent;
  const std::string bar(percent * bar_width / 100, '#');
  write_all(STDERR_FILENO, formatted("\r[{:<{}}] {:3}%", bar, bar_width, percent));
}

}  // namespace beatsynth::cli
