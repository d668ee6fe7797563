// Header-only, so that its symbols are weak and cannot clash with a host's own copy of fmt.
#define FMT_HEADER_ONLY 1
#include "base/format.hpp"

#include <fmt/format.h>

namespace beatsynth {

std::string format_arguments(fmt::string_view pattern, fmt::format_args arguments) {
  return fmt::vformat(pattern, arguments);
}

}  // namespace beatsynth
