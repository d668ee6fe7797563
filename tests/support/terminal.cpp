#include "support/terminal.hpp"

#include <fcntl.h>
#include <sys/ioctl.h>

#include <array>
#include <cstdlib>
#include <stdexcept>

namespace beatsynth::test {

RecordingTerminal::RecordingTerminal(unsigned short columns)
    : far_end_(::posix_openpt(O_RDWR | O_NOCTTY)) {
  if (!far_end_ || ::grantpt(far_end_.number()) != 0 || ::unlockpt(far_end_.number()) != 0)
    throw std::runtime_error("cannot make a terminal");
  path_ = ::ptsname(far_end_.number());
  near_end_ = open_file(path_, O_RDWR | O_NOCTTY);
  winsize size{};
  size.ws_col = columns;
  if (::ioctl(near_end_.number(), TIOCSWINSZ, &size) != 0)
    throw std::runtime_error("cannot size the terminal");

  reader_ = std::thread([this] {
    std::array<char, 4096> block{};
    for (ssize_t count = 0; (count = read_some(far_end_.number(), block)) > 0;)
      written_.append(block.data(), count);
  });
}

std::string RecordingTerminal::hang_up() {
  near_end_.close();
  if (reader_.joinable()) reader_.join();
  return written_;
}

std::string left_on_screen(std::string_view written) {
  std::string screen;
  std::string line;
  std::size_t column = 0;
  const auto trimmed = [&] { return line.substr(0, line.find_last_not_of(' ') + 1); };
  for (const char c : written) {
    if (c == '\n') {
      screen += trimmed() + '\n';
      line.clear();
    }
    if (c == '\n' || c == '\r') {
      column = 0;
    } else {
      line.replace(column++, 1, 1, c);
    }
  }
  return screen + trimmed();
}

}  // namespace beatsynth::test
