#include "cli/terminal/watch.hpp"

#include <algorithm>
#include <cerrno>
#include <utility>

#include "base/format.hpp"
#include "cli/options/files.hpp"
#include "cli/terminal/console.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::cli {

Watch::Watch(const Parameters& list) : list_(list) {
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
  // An editor that saves by renaming leaves a far shorter gap.
  constexpr int misses_until_gone = 10;
  const auto now = std::chrono::steady_clock::now();
  if (now < next_look_) return false;
  // A caller that sleeps for one interval may wake a little early.
  next_look_ = now + watch_interval * 9 / 10;

  const Stamps before = std::exchange(last_, stamps());
  misses_ = last_ ? 0 : std::min(misses_, misses_until_gone) + 1;
  if (misses_ == misses_until_gone) warn_of_missing();
  adopt_further_inputs();
  if (!last_ || last_ != before || last_ == known_) return false;
  known_ = last_;
  return true;
}

void Watch::adopt_further_inputs() {
  if (!last_ || !known_) return;
  auto further = last_->further;
  for (auto& [path, status] : further) {
    if (const auto known = known_->further.find(path); known != known_->further.end())
      status = known->second;
  }
  known_->further = std::move(further);
}

std::string Watch::names() const {
  std::vector<std::string> titles;
  titles.reserve(paths_.size());
  for (const std::string& path : paths_) titles.push_back(title_of(path));
  return join(titles, ", ");
}

void Watch::warn_of_missing() const {
  for (const std::string& path : paths_) {
    if (!file_status(path, standard_input))
      print_warning(
          formatted("{}: it is gone; the last sound stays until it is saved again", path));
  }
}

Watch::Stamps Watch::stamps() const {
  Stamp all;
  for (const std::string& path : paths_) {
    const auto status = file_status(path, standard_input);
    if (!status) return std::nullopt;
    all.inputs.push_back(*status);
  }
  for (const Parameter* parameter : list_) {
    for (const std::string& path : parameter->further_inputs())
      all.further[path] = file_status(path, standard_input);
  }
  return all;
}

}  // namespace beatsynth::cli
