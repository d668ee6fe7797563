// Notices when files are saved. It asks for their status by name, which also sees a save by
// renaming or through a link, and works on every file system.
#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <vector>

#include "cli/options/parameter.hpp"
#include "os/file_names.hpp"

namespace beatsynth::cli {

inline constexpr std::chrono::milliseconds watch_interval{50};

class Watch {
 public:
  /// Watches the list's inputs. Throws if there is none, or one is not a regular file.
  explicit Watch(const Parameters& list);

  /// Whether an input was saved since this last returned true. An editor may save in several steps,
  /// so all inputs must also exist and have been unchanged for one interval. It looks at the files
  /// at most once in an interval, and warns of one that stays away.
  bool has_news();
  /// The names of the inputs, separated by commas.
  [[nodiscard]] std::string names() const;

 private:
  /// The status of every input, or nothing while one is missing.
  using Stamps = std::optional<std::vector<FileStatus>>;

  [[nodiscard]] Stamps stamps() const;
  void warn_of_missing() const;

  std::vector<std::string> paths_;
  Stamps known_;
  Stamps last_;
  std::chrono::steady_clock::time_point next_look_;
  /// The looks in a row at which an input was missing.
  int misses_ = 0;
};

}  // namespace beatsynth::cli
