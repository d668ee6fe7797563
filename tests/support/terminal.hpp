// A pseudo-terminal that keeps what a program writes to it.
#pragma once

#include <string>
#include <thread>

#include "os/descriptor.hpp"

namespace beatsynth::test {

class RecordingTerminal {
 public:
  explicit RecordingTerminal(unsigned short columns = 80);
  RecordingTerminal(const RecordingTerminal&) = delete;
  RecordingTerminal& operator=(const RecordingTerminal&) = delete;
  ~RecordingTerminal() { hang_up(); }

  /// For a shell's redirection.
  [[nodiscard]] const std::string& path() const { return path_; }
  /// Returns all that was written, once the other writers have gone too.
  std::string hang_up();

 private:
  Descriptor far_end_;
  Descriptor near_end_;
  std::string path_;
  std::string written_;
  std::thread reader_;
};

/// What stays to be read when carriage returns and erasures have done their work.
std::string left_on_screen(std::string_view written);

}  // namespace beatsynth::test
