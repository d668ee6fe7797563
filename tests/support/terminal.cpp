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
  constexpr std::string_view erase_rest = "\x1b[K";
  std::string screen;
  std::string line;
  for (std::size_t column = 0; !written.empty(); written.remove_prefix(1)) {
    if (written.starts_with(erase_rest)) {
      line.resize(column);
      written.remove_prefix(erase_rest.size() - 1);
    } else if (written[0] == '\n' || written[0] == '\r') {
      if (written[0] == '\n') screen += std::exchange(line, {}) + '\n';
      column = 0;
    } else {
      line.replace(column++, 1, 1, written[0]);
    }
  }
  return screen + line;
}

}  // namespace beatsynth::test
