// Prints data on standard output, and messages on standard error.
#pragma once

#include <string>
#include <string_view>

#include "beatsynth/cosines.hpp"
#include "beatsynth/error.hpp"

namespace beatsynth::cli {

/// Returns false when the reader has gone, which is no failure. Other write errors throw.
bool print_data(std::string_view text);
/// Prints a table, and shows the progress of that.
void print_data(const Table& table, TableFormat format, bool quiet, int threads);
/// Throws OptionError if standard output cannot take a table in that format.
void check_printable(TableFormat format);

void print_message(std::string_view message);
/// These two append the advice that the warning or the error carries.
void print_warning(const Warning& warning);
void print_error(const Error& error);

/// The words that follow the library's message, with their leading punctuation.
std::string advice_text(Advice advice);

}  // namespace beatsynth::cli
