// Notices when files are saved. It asks for their status by name, which also sees a save by
// renaming or through a link, and works on every file system.
#pragma once

#include <chrono>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cli/options/parameter.hpp"
#include "os/file_names.hpp"

namespace beatsynth::cli {

inline constexpr std::chrono::milliseconds watch_interval{50};

class Watch {
 public:
  /// Watches the list's inputs, and the list must outlive it. Throws if there is none, or one is
  /// not a regular file.
  explicit Watch(const Parameters& list);

  /// Whether an input was saved since this last returned true. An editor may save in several steps,
  /// so all inputs must also exist and have been unchanged for one interval. It looks at the files
  /// at most once in an interval, and warns of one that stays away.
  bool has_news();
  /// The names of the inputs, separated by commas.
  [[nodiscard]] std::string names() const;

 private:
  struct Stamp {
    std::vector<FileStatus> inputs;
    /// The further inputs, such as a score's samples. One of them may be missing for good, since a
    /// save of the score can mend that.
    std::map<std::string, std::optional<FileStatus>> further;

    bool operator==(const Stamp&) const = default;
  };
  /// Nothing while an input is missing.
  using Stamps = std::optional<Stamp>;

  [[nodiscard]] Stamps stamps() const;
  /// Takes a file that is named for the first time as known, and forgets those that no longer are.
  void adopt_further_inputs();
  void warn_of_missing() const;

  const Parameters& list_;
  std::vector<std::string> paths_;
  Stamps known_;
  Stamps last_;
  std::chrono::steady_clock::time_point next_look_;
  /// The looks in a row at which an input was missing.
  int misses_ = 0;
};

}  // namespace beatsynth::cli
