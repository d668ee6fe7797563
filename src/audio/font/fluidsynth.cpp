#include "audio/font/fluidsynth.hpp"

#include <array>
#include <cstring>

namespace beatsynth::fluid {
namespace {

// The levels of its log are panic, error, warning, information and debugging.
constexpr int error_level = 1;
constexpr int log_levels = 5;

// It has a fixed size, since the error may be that memory has run out.
thread_local std::array<char, 200> first_error{};

void keep_error(int /*level*/, const char* message, void* /*data*/) {
  if (first_error.front() == '\0')
    std::strncpy(first_error.data(), message, first_error.size() - 1);
}

}  // namespace

Library::Library()
    : loaded("fluidsynth", 3, BEATSYNTH_FLUIDSYNTH_FOLDER, "play a sound font",
             "install the package libfluidsynth3 (on Homebrew, fluid-synth)") {
  for (int level = 0; level < log_levels; ++level)
    set_log(level, level <= error_level ? keep_error : nullptr, nullptr);
}

const Library& library() {
  static const Library loaded;
  return loaded;
}

std::string take_error() {
  std::string error = first_error.data();
  first_error = {};
  return error;
}

}  // namespace beatsynth::fluid
