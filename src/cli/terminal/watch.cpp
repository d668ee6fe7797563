#include "cli/terminal/watch.hpp"

#include <cerrno>
#include <utility>

#include "base/format.hpp"
#include "cli/options/files.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::cli {

Watch::Watch(const Parameters& list) {
  for (const Parameter* parameter : list) {
    const std::string path = parameter->input_path();
    if (path.empty()) continue;
    const auto status = file_status(path, standard_input);
    if (path != "-" && !status) fail_on_file(path, "open", errno);
    if (path == "-" || !status->is_regular)
      throw OptionError(
          formatted("--watch needs {} to be a file that can be saved again", parameter->name()));
    paths_.push_back(path);
  }
  if (paths_.empty()) throw OptionError("--watch needs an input file, and this job reads none");
  known_ = last_ = stamps();
}

bool Watch::has_news() {
  const Stamps before = std::exchange(last_, stamps());
  if (!last_ || last_ != before || last_ == known_) return false;
  known_ = last_;
  return true;
}

std::string Watch::names() const {
  std::vector<std::string> titles;
  titles.reserve(paths_.size());
  for (const std::string& path : paths_) titles.push_back(title_of(path));
  return join(titles, ", ");
}

Watch::Stamps Watch::stamps() const {
  Stamps::value_type all;
  for (const std::string& path : paths_) {
    const auto status = file_status(path, standard_input);
    if (!status) return std::nullopt;
    all.push_back(*status);
  }
  return all;
}

}  // namespace beatsynth::cli
