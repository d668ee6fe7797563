#include "cli/options/files.hpp"

#include <cctype>

#include "base/format.hpp"
#include "formats/text/words.hpp"
#include "os/file_names.hpp"

namespace beatsynth::cli {
namespace {

using FileId = std::optional<std::pair<std::uint64_t, std::uint64_t>>;

// `stream` is the descriptor that "-" stands for.
FileId identify(const std::string& path, int stream) {
  const auto status = file_status(path, stream);
  return status ? FileId(status->identity) : std::nullopt;
}

}  // namespace

bool is_standard_output(const std::string& path) {
  const FileId id = identify(path, standard_output);
  return path == "-" || (id && id == identify("-", standard_output) && path != "/dev/null");
}

void protect_inputs(const Parameters& list, const std::string& sound, const std::string& plot) {
  for (const std::string& output : {sound, plot}) {
    // Now, before a file of ours can take that number.
    require_open_if_descriptor(output);
    const FileId id = identify(output, standard_output);
    if (!id || (names_a_stream(output) && output != "-")) continue;
    for (const Parameter* parameter : list) {
      const std::string input = parameter->input_path();
      // A socket or a terminal may be both standard input and standard output.
      if (id != identify(input, standard_input) || (input == "-" && output == "-")) continue;
      throw Error(formatted("{}: the output would replace the input {}", output, input));
    }
    if (identify(sound, standard_output) == identify(plot, standard_output))
      throw OptionError("the sound and the plot cannot share a file");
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

void PlotPath::set(const std::string& text) {
  if (is_standard_output(text))
    throw OptionError("--plot needs a file, since standard output carries data");
  if (!lowercase(text).ends_with(".svg") && !names_a_stream(text))
    throw OptionError(formatted("--plot writes SVG, so {} must end in .svg", quote(text)));
  Parameter::set(text);
}

}  // namespace beatsynth::cli
