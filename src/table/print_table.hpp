// A table as text, CSV or JSON.
#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

#include "beatsynth/table.hpp"

namespace beatsynth {

enum class TableFormat : std::uint8_t { text, csv, json };

inline constexpr int table_json_version = 1;

/// Hands the text to `write` in blocks, until that returns false.
void print_table(const PhasorTable& table, TableFormat format,
                 const std::function<bool(std::string_view)>& write, const Progress& progress = {});

}  // namespace beatsynth
