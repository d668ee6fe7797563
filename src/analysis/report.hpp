// An analysis as text for people, and as JSON.
#pragma once

#include <string>

#include "analysis/analyze.hpp"

namespace beatsynth {

inline constexpr std::string_view analysis_json_format = "beatsynth-analysis";
inline constexpr int analysis_json_version = 1;

std::string analysis_summary(const Analysis& analysis);
/// The summary, and then all partials and both matrices.
std::string analysis_text(const Analysis& analysis);
std::string analysis_json(const Analysis& analysis);

}  // namespace beatsynth
