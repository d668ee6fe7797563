// A shared library that is loaded when a job needs it, so that other jobs do not wait for it.
#pragma once

#include <string>

namespace beatsynth {

/// It is never unloaded, since it may leave threads behind.
class LoadedLibrary {
 public:
  /// Loads lib`stem` of this major version from the system's folders, or else from `folder`. The
  /// error for a missing library says which `task` cannot be done, and gives the `remedy`.
  LoadedLibrary(const std::string& stem, int version, const std::string& folder,
                const std::string& task, const std::string& remedy);

  template <class Function>
  Function* find(const char* name) const {
    return reinterpret_cast<Function*>(address_of(name));
  }

 private:
  [[nodiscard]] void* address_of(const char* name) const;

  void* handle_;
  std::string complaint_;
};

/// Declares a member that points to the function of that name in the member `library` before it.
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a name.
#define BEATSYNTH_LOADED(name) decltype(&::name) name = library.find<decltype(::name)>(#name)

}  // namespace beatsynth
