// Files in a zip archive that is held in memory, through minizip.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace beatsynth::musicxml {

bool is_archive(std::string_view head);

class Archive {
 public:
  /// The bytes must outlive it. Throws Error if they are cut off.
  Archive(std::string name, std::string_view bytes);
  Archive(const Archive&) = delete;
  Archive& operator=(const Archive&) = delete;

  /// The first file whose path within the archive is wanted. Throws Error if that is damaged, or
  /// says that it is larger than a score may be.
  std::optional<std::string> read(const std::function<bool(std::string_view path)>& is_wanted);

 private:
  struct Cursor {
    std::string_view bytes;
    std::size_t at = 0;
  };

  std::string unpack(std::string_view path);
  /// Throws unless a call of minizip gave the wanted result.
  void expect(int result, int wanted) const;
  [[noreturn]] void fail_as_damaged() const;

  std::string name_;
  Cursor cursor_;
  std::unique_ptr<void, int (*)(void*)> zip_;
};

}  // namespace beatsynth::musicxml
