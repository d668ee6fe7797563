// Data on standard output; messages and progress on standard error.
#pragma once

#include <chrono>
#include <string>
#include <string_view>

#include "beatsynth/error.hpp"

namespace beatsynth::cli {

/// Returns false when the reader has gone, which is no failure. Other write errors throw.
bool print_data(std::string_view text);

void print_message(std::string_view message);
void print_warning(const std::string& message);

/// Appears once a job has run for half a second on a terminal, and leaves no trace.
class ProgressBar {
 public:
  ProgressBar() = default;
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar();

  /// Empty when `quiet`, or when standard error is no terminal.
  Progress callback(bool quiet);

 private:
  void update(double done);

  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  int percent_shown_ = -1;
};

}  // namespace beatsynth::cli
