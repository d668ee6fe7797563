// Decimal numbers, correctly rounded and the same in every locale.
#pragma once

#include <optional>
#include <string_view>

namespace beatsynth {

/// The whole text, in the form -12.5e+3, if a double can hold it.
std::optional<double> read_decimal(std::string_view text);

/// The same but slower: for libc++, whose std::from_chars reads no double before version 20.
std::optional<double> read_decimal_by_strtod(std::string_view text);

}  // namespace beatsynth
