// Guards against one file standing in two roles, and the file that --plot names.
#pragma once

#include <functional>
#include <memory>
#include <string>

#include "cli/command.hpp"
#include "core/output_file.hpp"

namespace beatsynth::cli {

bool is_standard_output(const std::string& path);

/// Throws if OUT or the plot would replace an input, or each other.
void protect_inputs(const Arguments& arguments);

/// An input's name without its folder.
std::string title_of(const std::string& path);

Parameters plot_parameters();

/// Draws an SVG.
using Picture = std::function<std::string()>;

/// Opened before the work starts. Does nothing without --plot.
class PlotFile {
 public:
  explicit PlotFile(const Arguments& arguments);

  void write(const Picture& picture) const;
  void commit() const;

 private:
  std::unique_ptr<OutputFile> file_;
};

}  // namespace beatsynth::cli
