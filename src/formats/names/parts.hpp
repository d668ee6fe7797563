// The words for a part's pan, cosines and shape, and the name of its file.
#pragma once

#include "beatsynth/mixer.hpp"

namespace beatsynth {

/// A number from -1 to 1, or a word such as "left".
std::optional<double> find_pan(std::string_view text);
std::string not_a_pan(std::string_view text);
/// The word for a pan, such as "left", that one of the text's words is near to, or nothing.
std::string_view pan_meant(std::string_view text);

/// These two throw OptionError. The word "auto" gives 0 cosines.
std::int64_t parse_cosines(std::string_view text);
Shape parse_shape(std::string_view text);

/// The text as one cell of CSV, which no spreadsheet runs as a formula.
std::string csv_text(std::string_view text);

/// The part's name, or else that of what plays it.
std::string label_of(const Piece& piece, const ListedPart& part);
/// Its number with so many digits, and the letters and digits of its label: "02-Bass-guitar".
std::string file_name_of(const Piece& piece, const ListedPart& part, std::size_t digits);

}  // namespace beatsynth
