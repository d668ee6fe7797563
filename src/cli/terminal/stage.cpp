#include "cli/terminal/stage.hpp"

#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <system_error>
#include <thread>

#include "base/format.hpp"
#include "cli/terminal/progress_line.hpp"
#include "os/descriptor.hpp"
#include "os/signal_block.hpp"

namespace beatsynth::cli {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::milliseconds quiet_start{500};
constexpr std::chrono::milliseconds redraw_interval{100};
constexpr int usual_columns = 80;

const Clock::time_point job_start = Clock::now();
std::atomic<bool> line_is_shown = false;

// Text in the last column would wrap.
int usable_columns() {
  winsize size{};
  const bool is_known = ::ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0;
  return (is_known ? size.ws_col : usual_columns) - 1;
}

// There, the line would spoil the shell's prompt.
bool runs_in_background() {
  const pid_t foreground = ::tcgetpgrp(STDERR_FILENO);
  return foreground > 0 && foreground != ::getpgrp();
}

/// The line, and a thread that keeps it fresh also while a stage has nothing to report.
class StageDisplay {
 public:
  StageDisplay() = default;
  StageDisplay(const StageDisplay&) = delete;
  StageDisplay& operator=(const StageDisplay&) = delete;
  ~StageDisplay() {
    if (!ticker_.joinable()) return;
    {
      const std::scoped_lock lock(mutex_);
      has_ended_ = true;
    }
    ending_.notify_one();
    ticker_.join();
  }

  void begin(std::string_view name, Terminal terminal) {
    const std::scoped_lock lock(mutex_);
    stage_ = {.name = name, .start = Clock::now(), .is_held = terminal == Terminal::shared};
    if (!ticker_.joinable()) start_ticker();
    redraw();
  }

  void report(double done) {
    const std::scoped_lock lock(mutex_);
    if (stage_.is_held) stage_.is_held = Clock::now() - stage_.start < quiet_start;
    if (stage_.first_done == 0) {
      stage_.first_done = done;
      stage_.first_report = Clock::now();
    }
    stage_.done = done;
  }

  void replace(std::string line) {
    const std::scoped_lock lock(mutex_);
    stage_.line = std::move(line);
  }

  void end() {
    const std::scoped_lock lock(mutex_);
    stage_ = {};
    show("");
  }

  void write_over(std::string_view text) {
    const std::scoped_lock lock(mutex_);
    show("");
    write_all(STDERR_FILENO, text);
  }

 private:
  struct Status {
    std::string_view name{};
    Clock::time_point start{};
    double done = 0;
    double first_done = 0;
    Clock::time_point first_report{};
    bool is_held = true;
    std::string line{};

    // What the stage would have taken so far at its present pace, since many start with work that
    // they cannot measure.
    [[nodiscard]] double paced_s(Clock::time_point now) const {
      const std::chrono::duration<double> elapsed = now - (done > 0 ? first_report : start);
      return elapsed.count() * (done > first_done ? done / (done - first_done) : 1);
    }
  };

  void start_ticker() {
    // The thread inherits this, so a signal that the main thread holds back still waits.
    const SignalBlock block(ending_signals);
    try {
      ticker_ = std::thread([this] {
        std::unique_lock lock(mutex_);
        while (!ending_.wait_for(lock, redraw_interval, [this] { return has_ended_; })) redraw();
      });
    } catch (const std::system_error&) {
      return;  // The stages still show their names.
    }
  }

  void redraw() {
    const Clock::time_point now = Clock::now();
    if (stage_.is_held || now - job_start < quiet_start) return;
    if (stage_.name.empty()) return show(stage_.line.substr(0, usable_columns()));
    show(progress_line(stage_.name, stage_.done, stage_.paced_s(now), usable_columns()));
  }

  void show(const std::string& line) {
    if (line == shown_ || runs_in_background()) return;
    line_is_shown = true;
    write_all(STDERR_FILENO, formatted("\r{}\x1b[K", line));
    line_is_shown = !line.empty();
    shown_ = line;
  }

  std::mutex mutex_;
  Status stage_;
  std::string shown_;
  bool has_ended_ = false;
  std::condition_variable ending_;
  std::thread ticker_;
};

StageDisplay& display() {
  static StageDisplay only;
  return only;
}

}  // namespace

Terminal terminal_while_reading(const std::string& path) {
  struct stat status {};
  const int result = path == "-" ? ::fstat(STDIN_FILENO, &status) : ::stat(path.c_str(), &status);
  return result == 0 && !S_ISREG(status.st_mode) ? Terminal::shared : Terminal::ours;
}

Terminal terminal_while_printing() {
  struct stat status {};
  const bool is_piped = ::fstat(STDOUT_FILENO, &status) == 0 &&
                        (S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode));
  return is_piped ? Terminal::shared : Terminal::ours;
}

Stage::Stage(std::string_view name, bool quiet, Terminal terminal) {
  if (quiet || ::isatty(STDERR_FILENO) == 0) return;
  progress_ = [](double done) { display().report(done); };
  display().begin(name, terminal);
}

Stage::~Stage() {
  if (progress_) display().end();
}

void Stage::show(std::string line) const {
  if (progress_) display().replace(std::move(line));
}

void write_over_stage(std::string_view text) { display().write_over(text); }

void wipe_stage_line() {
  constexpr std::string_view wipe = "\r\x1b[K";
  if (!line_is_shown) return;
  [[maybe_unused]] const ssize_t written = ::write(STDERR_FILENO, wipe.data(), wipe.size());
}

}  // namespace beatsynth::cli
