#include "cli/terminal/watch.hpp"

#include <sys/stat.h>

#include <cerrno>
#include <utility>

#include "base/format.hpp"
#include "cli/options/files.hpp"
#include "formats/text/words.hpp"
#include "os/descriptor.hpp"

#ifdef __APPLE__
#define st_mtim st_mtimespec
#define st_ctim st_ctimespec
#endif

namespace beatsynth::cli {

Watch::Watch(const Parameters& list) {
  for (const Parameter* parameter : list) {
    const std::string path = parameter->input_path();
    if (path.empty()) continue;
    struct stat status {};
    if (path != "-" && ::stat(path.c_str(), &status) != 0) fail_on_file(path, "open", errno);
    if (!S_ISREG(status.st_mode))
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
  const auto nanoseconds = [](timespec time) {
    return static_cast<std::int64_t>(static_cast<std::uint64_t>(time.tv_sec) * 1'000'000'000 +
                                     time.tv_nsec);
  };
  Stamps::value_type all;
  for (const std::string& path : paths_) {
    struct stat status {};
    if (::stat(path.c_str(), &status) != 0) return std::nullopt;
    all.push_back({static_cast<std::int64_t>(status.st_dev),
                   static_cast<std::int64_t>(status.st_ino), status.st_size,
                   nanoseconds(status.st_mtim), nanoseconds(status.st_ctim)});
  }
  return all;
}

}  // namespace beatsynth::cli
