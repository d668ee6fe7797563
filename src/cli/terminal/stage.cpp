#include "cli/terminal/stage.hpp"

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <system_error>
#include <thread>

#include "base/format.hpp"
#include "os/file_names.hpp"
#include "os/terminal.hpp"

namespace beatsynth::cli {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::milliseconds quiet_start{500};
constexpr std::chrono::milliseconds redraw_interval{100};
constexpr int usual_columns = 80;

const Clock::time_point job_start = Clock::now();
constexpr const char* wipe_line = "\r\x1b[K";

// Text in the last column would wrap.
int usable_columns() {
  const int columns = terminal_columns();
  return (columns > 0 ? columns : usual_columns) - 1;
}

/// Owns the status line, and a thread that redraws it even while a stage reports nothing.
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
    write_all(standard_error, text);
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

    // The time that the stage would have taken so far at its present pace. Many stages start with
    // work that they cannot measure, which must not count in the estimate.
    [[nodiscard]] double paced_s(Clock::time_point now) const {
      const std::chrono::duration<double> elapsed = now - (done > 0 ? first_report : start);
      return elapsed.count() * (done > first_done ? done / (done - first_done) : 1);
    }
  };

  void start_ticker() {
    try {
      ticker_ = start_background_thread([this] {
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
    // In the background, the line would spoil the shell's prompt.
    if (line == shown_ || runs_in_background()) return;
    set_text_on_interrupt(wipe_line);
    write_all(standard_error, formatted("\r{}\x1b[K", line));
    if (line.empty()) set_text_on_interrupt(nullptr);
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

std::function<void()>& stage_hook() {
  static std::function<void()> only;
  return only;
}

}  // namespace

Terminal terminal_while_reading(const std::string& path) {
  const auto status = file_status(path, standard_input);
  return status && !status->is_regular ? Terminal::shared : Terminal::ours;
}

Terminal terminal_while_printing() {
  const auto status = file_status("-", standard_output);
  return status && status->is_pipe ? Terminal::shared : Terminal::ours;
}

Stage::Stage(std::string_view name, bool quiet, Terminal terminal)
    : is_shown_(!quiet && is_terminal(standard_error)) {
  if (is_shown_) display().begin(name, terminal);
  if (!is_shown_ && !stage_hook()) return;
  progress_ = [is_shown = is_shown_](double done) {
    if (is_shown) display().report(done);
    if (stage_hook()) stage_hook()();
  };
}

Stage::~Stage() {
  if (is_shown_) display().end();
}

Progress Stage::followed_by(std::string_view name) const {
  if (!is_shown_) return progress_;
  return [name, report = progress_, has_begun = false](double done) mutable {
    if (!std::exchange(has_begun, true)) display().begin(name, Terminal::ours);
    report(done);
  };
}

void Stage::show(std::string line) const {
  if (is_shown_) display().replace(std::move(line));
}

StageHook::StageHook(std::function<void()> hook) { stage_hook() = std::move(hook); }
StageHook::~StageHook() { stage_hook() = nullptr; }

void write_over_stage(std::string_view text) { display().write_over(text); }

}  // namespace beatsynth::cli
