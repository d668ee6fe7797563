// The files of a command line: checks that no output replaces an input, tests of whether a word is
// a file name, and the options that name a further file.
#pragma once

#include <string>

#include "beatsynth/error.hpp"
#include "cli/options/parameter.hpp"

namespace beatsynth::cli {

bool is_standard_output(const std::string& path);

/// Throws if the output would replace an input of the list.
void protect_inputs(const Parameters& list, const std::string& output);
/// Throws OptionError if two outputs name one file that exists.
void refuse_one_file(const Parameter& one, const Parameter& other);

/// Whether the text ends in an extension that starts with a letter, which "66.6" does not.
bool has_extension(const std::string& text);

/// Tells a file name from a word: a missing "horn.wav" is still a file, and "sqare" is not.
bool seems_a_file(const std::string& text);

/// An input's name without its folder.
std::string title_of(const std::string& path);

/// A file beside the sound. Its name must have the extension that the usage shows.
class ExtraPath : public Parameter {
 public:
  ExtraPath(Parameters& list, Usage usage, std::string_view format)
      : Parameter(list, std::move(usage)), format_(format) {}

  void set(const std::string& text) override;

 private:
  std::string_view format_;
};

struct PlotPath final : ExtraPath {
  explicit PlotPath(Parameters& list)
      : ExtraPath(list, {"--plot", "FILE.svg", "Also draw a picture"}, "SVG") {}
};

}  // namespace beatsynth::cli
