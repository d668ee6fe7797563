// A table as text, CSV or JSON.
#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

#include "table/table_view.hpp"

namespace beatsynth {

enum class TableFormat : std::uint8_t { text, csv, json };

inline constexpr int mono_json_version = 1;
inline constexpr int stereo_json_version = 2;

/// Hands the text to `write` in blocks, until that returns false.
void print_table(const TableViews& table, TableFormat format,
                 const std::function<bool(std::string_view)>& write, const Progress& progress = {});

}  // namespace beatsynth
