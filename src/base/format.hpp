// Text with {} fields, by fmt. Only format.cpp compiles fmt's engine; every other file pays for
// its declarations alone, and the program loads no library for it.
#pragma once

#include <cassert>
#include <cstdint>
#include <string>
#include <string_view>

// fmt's own assertions would call into its engine from every file.
#define FMT_ASSERT(condition, message) assert((condition) && (message))

#if __has_include(<fmt/base.h>)
#include <fmt/base.h>
#else
#include <fmt/core.h>
#endif

namespace beatsynth {

std::string format_arguments(fmt::string_view pattern, fmt::format_args arguments);

/// Like std::format, which GCC 12 lacks. The pattern is checked against the values when compiling.
template <class... Values>
std::string formatted(fmt::format_string<const Values&...> pattern, const Values&... values) {
#if FMT_VERSION >= 100000
  return format_arguments(pattern.get(), fmt::make_format_args(values...));
#else
  return format_arguments(pattern, fmt::make_format_args(values...));
#endif
}

/// "name:12: message"
inline std::string located(std::string_view name, std::int64_t line, std::string_view message) {
  return formatted("{}:{}: {}", name, line, message);
}

/// "1 note", "2 notes"
template <class Number>
std::string counted(Number count, std::string_view thing) {
  return formatted("{} {}{}", count, thing, count == 1 ? "" : "s");
}

}  // namespace beatsynth
