// The files of a command line: checks that no output replaces an input, tests of whether a word is
// a file name, and the option --plot.
#pragma once

#include <string>

#include "beatsynth/error.hpp"
#include "cli/options/parameter.hpp"

namespace beatsynth::cli {

bool is_standard_output(const std::string& path);

/// Throws if the sound or the plot would replace an input of the list, or each other.
void protect_inputs(const Parameters& list, const std::string& sound, const std::string& plot);

/// Whether the text ends in an extension that starts with a letter, which "66.6" does not.
bool has_extension(const std::string& text);

/// Tells a file name from a word: a missing "horn.wav" is still a file, and "sqare" is not.
bool seems_a_file(const std::string& text);

/// An input's name without its folder.
std::string title_of(const std::string& path);

class PlotPath final : public Parameter {
 public:
  explicit PlotPath(Parameters& list)
      : Parameter(list, {"--plot", "FILE.svg", "Also draw a picture"}) {}

  void set(const std::string& text) override;
};

}  // namespace beatsynth::cli
