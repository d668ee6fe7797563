#include "os/loaded_library.hpp"

#include <dlfcn.h>

#include "base/format.hpp"
#include "beatsynth/error.hpp"

namespace beatsynth {

LoadedLibrary::LoadedLibrary(const std::string& stem, int version, const std::string& folder,
                             const std::string& task, const std::string& remedy) {
#ifdef __APPLE__
  const std::string name = formatted("lib{}.{}.dylib", stem, version);
#else
  const std::string name = formatted("lib{}.so.{}", stem, version);
#endif
  handle_ = ::dlopen(name.c_str(), RTLD_NOW | RTLD_LOCAL);
  if (handle_ == nullptr && !folder.empty())
    handle_ = ::dlopen((folder + "/" + name).c_str(), RTLD_NOW | RTLD_LOCAL);
  complaint_ = formatted("cannot {}: {} is missing or too old; {}", task, name, remedy);
}

void* LoadedLibrary::address_of(const char* name) const {
  void* const found = handle_ == nullptr ? nullptr : ::dlsym(handle_, name);
  if (found == nullptr) throw Error(complaint_);
  return found;
}

}  // namespace beatsynth
