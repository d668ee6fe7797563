// The macros of m: fields, which stand for other music: "~G3 = G{A}G{F}G", or for any note
// "~n3 = n{o}n{m}n".
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace beatsynth::abc {

class Macros {
 public:
  /// Takes an m: field, and returns whether it defines a macro.
  bool define(std::string_view text);
  /// Removes the longest macro that the text starts with, and returns the music that it stands for.
  /// Throws Mistake if a tune's macros expand past their limit.
  std::optional<std::string> take(std::string_view& text);

 private:
  struct Use {
    /// The characters of the text that it replaces.
    std::size_t length = 0;
    const std::string* music = nullptr;
    /// What stands in the place of a transposing macro's n.
    std::string_view note{};
  };

  [[nodiscard]] bool starts_name(const std::string& start) const;
  void complete(std::string name, std::string_view text, Use use, Use& longest) const;

  /// The music by the macro's name.
  std::map<std::string, std::string, std::less<>> macros_;
  std::size_t expanded_bytes_ = 0;
};

}  // namespace beatsynth::abc
