// Input from a pipe that its maker left non-blocking.
#include "os/input_file.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <thread>

#include "support/catch.hpp"

namespace beatsynth::test {

TEST_CASE("A slow, non-blocking standard input is waited for", "[core]") {
  std::array<int, 2> ends{};
  REQUIRE(::pipe2(ends.data(), O_NONBLOCK) == 0);
  const Descriptor source(ends[0]);
  const Descriptor old_input = duplicate(STDIN_FILENO);
  ::dup2(source.number(), STDIN_FILENO);
  std::thread typist([sink = Descriptor(ends[1])]() mutable {
    for (const char* line : {"C4 1\n", "D4 1\n"}) {
      std::this_thread::sleep_for(std::chrono::milliseconds(20));
      write_all(sink.number(), line);
    }
    sink.close();
  });
  std::string text;
  CHECK_NOTHROW(text = InputFile("-").read_all());
  typist.join();
  ::dup2(old_input.number(), STDIN_FILENO);
  CHECK(text == "C4 1\nD4 1\n");
}

}  // namespace beatsynth::test
