// Gives each value of a note its column and unit, where headings leave room for doubt.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "beatsynth/error.hpp"
#include "score/layout.hpp"
#include "text/headings.hpp"

namespace beatsynth {

/// Where the headings stand, for messages.
struct HeadingLine {
  const TextReader& text;
  std::int64_t number;
  const Warn& warn;

  void remark(std::string_view message) const { warn(text.locate(number, message)); }
  [[noreturn]] void fail(std::string_view message) const {
    throw Error(text.locate(number, message));
  }
};

/// The headings name notes. `sample` holds the first rows below them.
Layout choose_columns(std::vector<Heading> headings, std::span<const Row> sample,
                      const HeadingLine& line);

}  // namespace beatsynth
