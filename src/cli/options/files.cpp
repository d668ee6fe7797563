#include "cli/options/files.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <cctype>

#include "base/format.hpp"
#include "beatsynth/error.hpp"
#include "cli/terminal/stage.hpp"
#include "formats/text/words.hpp"
#include "os/file_names.hpp"

namespace beatsynth::cli {
namespace {

using FileId = std::optional<std::pair<dev_t, ino_t>>;

// `stream` is the descriptor that "-" stands for.
FileId identify(const std::string& path, int stream) {
  struct stat status {};
  if ((path == "-" ? ::fstat(stream, &status) : ::stat(path.c_str(), &status)) != 0) return {};
  return std::pair(status.st_dev, status.st_ino);
}

}  // namespace

bool is_standard_output(const std::string& path) {
  const FileId id = identify(path, STDOUT_FILENO);
  return path == "-" || (id && id == identify("-", STDOUT_FILENO) && path != "/dev/null");
}

void protect_inputs(const Parameters& list, const std::string& sound, const std::string& plot) {
  for (const std::string& output : {sound, plot}) {
    // Now, before a file of ours can take that number.
    require_open_if_descriptor(output);
    const FileId id = identify(output, STDOUT_FILENO);
    if (!id || (names_a_stream(output) && output != "-")) continue;
    for (const Parameter* parameter : list) {
      const std::string input = parameter->input_path();
      // A socket or a terminal may be both standard input and standard output.
      if (id != identify(input, STDIN_FILENO) || (input == "-" && output == "-")) continue;
      throw Error(formatted("{}: the output would replace the input {}", output, input));
    }
    if (identify(sound, STDOUT_FILENO) == identify(plot, STDOUT_FILENO)) {
      throw OptionError("the sound and the plot cannot share a file");
    }
  }
}

bool has_extension(const std::string& text) {
  const std::string extension = std::filesystem::path(text).extension().string();
  return extension.size() > 1 && std::isalpha(static_cast<unsigned char>(extension[1])) != 0;
}

bool seems_a_file(const std::string& text) {
  std::error_code ignored;
  return has_extension(text) || std::filesystem::exists(text, ignored);
}

std::string title_of(const std::string& path) {
  return path == "-" ? "Standard input" : std::filesystem::path(path).filename().string();
}

PlotFile::PlotFile(const PlotPath& plot) {
  if (!plot.given()) return;
  const std::string path = plot.text();
  if (is_standard_output(path))
    throw OptionError("--plot needs a file, since standard output carries data");
  if (!lowercase(path).ends_with(".svg") && !names_a_stream(path)) {
    throw OptionError(formatted("--plot writes SVG, so {} must end in .svg", quote(path)));
  }
  file_ = std::make_unique<OutputFile>(path);
}

void PlotFile::write(const Picture& picture, bool quiet) const {
  if (!file_) return;
  const std::string svg = picture(Stage("Drawing the plot", quiet).progress());
  file_->write(svg);
}

void PlotFile::commit() const {
  if (file_) file_->commit();
}

}  // namespace beatsynth::cli
