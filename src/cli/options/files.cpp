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

void protect_inputs(const Parameters& list, const std::string& output) {
  // Now, before a file of ours can take that number.
  require_open_if_descriptor(output);
  const FileId id = identify(output, standard_output);
  if (!id || (names_a_stream(output) && output != "-")) return;
  for (const Parameter* parameter : list) {
    std::vector<std::string> inputs = parameter->further_inputs();
    inputs.push_back(parameter->input_path());
    for (const std::string& input : inputs) {
      // A socket or a terminal may be both standard input and standard output.
      if (id != identify(input, standard_input) || (input == "-" && output == "-")) continue;
      throw Error(formatted("{}: the output would replace the input {}", output, input));
    }
  }
}

void refuse_one_file(const Parameter& one, const Parameter& other) {
  const FileId id = identify(one.text(), standard_output);
  if (id && id == identify(other.text(), standard_output) && !names_a_stream(other.text()))
    throw OptionError(formatted("{} and {} cannot share a file", one.name(), other.name()));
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

void ExtraPath::set(const std::string& text) {
  if (is_standard_output(text))
    throw OptionError(formatted("{} needs a file, since standard output carries data", name()));
  const std::string extension = std::filesystem::path(usage().value).extension().string();
  if (!lowercase(text).ends_with(extension) && !names_a_stream(text))
    throw OptionError(
        formatted("{} writes {}, so {} must end in {}", name(), format_, quote(text), extension));
  Parameter::set(text);
}

}  // namespace beatsynth::cli
