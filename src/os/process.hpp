// Another program, run from a list of arguments and without a shell.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "os/descriptor.hpp"

namespace beatsynth {

inline constexpr int signal_status = 128;

class Process {
 public:
  /// The first argument is looked up in PATH. It reads `input` and writes its errors to `errors`.
  Process(std::vector<std::string> arguments, int input, int errors);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  /// Kills it if it still runs.
  ~Process();

  /// 0, or the errno if it could not start.
  [[nodiscard]] int start_error() const { return start_error_; }
  /// A pipe from its standard output.
  [[nodiscard]] int output() const { return output_.number(); }
  /// Waits for its end, and returns its status as a shell does: for a signal, 128 more than its
  /// number. A host that ignores SIGCHLD leaves no status.
  std::optional<int> wait();

 private:
  int id_ = 0;
  int start_error_ = 0;
  std::optional<int> status_;
  Descriptor output_;
};

}  // namespace beatsynth
