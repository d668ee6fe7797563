// Another program, run from a list of arguments and without a shell.
#pragma once

#include <string>
#include <vector>

#include "os/descriptor.hpp"

namespace beatsynth {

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
  /// Waits for its end. Returns whether it has failed.
  bool wait();

 private:
  int id_ = 0;
  int start_error_ = 0;
  Descriptor output_;
};

}  // namespace beatsynth
