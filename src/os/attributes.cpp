// A file's owner, mode and extended attributes, which replacing the file must keep.
#include "os/atomic_file.hpp"

#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

#include <algorithm>
#include <map>
#include <tuple>

namespace beatsynth {
namespace {

// The value for each name. An access control list is such an attribute.
using ExtendedAttributes = std::map<std::string, std::string>;

// `query` takes a buffer and its size, and for a size of 0 tells the size that it needs.
template <class Query>
std::string answer_of(Query query) {
  std::string bytes(std::max<ssize_t>(0, query(nullptr, 0)), '\0');
  if (!bytes.empty()) bytes.resize(std::max<ssize_t>(0, query(bytes.data(), bytes.size())));
  return bytes;
}

template <class File, class List, class Get>
ExtendedAttributes read_extended(File file, List list, Get get) {
  ExtendedAttributes attributes;
  const std::string names =
      answer_of([&](char* out, std::size_t size) { return list(file, out, size); });
  for (std::size_t at = 0; at < names.size(); at = names.find('\0', at) + 1) {
    const char* name = &names[at];
    attributes[name] =
        answer_of([&](char* out, std::size_t size) { return get(file, name, out, size); });
  }
  return attributes;
}

}  // namespace

void copy_attributes(const std::filesystem::path& old, int descriptor) {
  struct stat status {};
  if (::stat(old.c_str(), &status) != 0) return;
  // Only root may give a file away, but any member may pass it to a group.
  if (::fchown(descriptor, status.st_uid, status.st_gid) != 0)
    std::ignore = ::fchown(descriptor, static_cast<uid_t>(-1), status.st_gid);
#ifdef __linux__
  for (const auto& [name, value] : read_extended(old.c_str(), ::listxattr, ::getxattr))
    ::fsetxattr(descriptor, name.c_str(), value.data(), value.size(), 0);
#endif
  ::fchmod(descriptor, status.st_mode & ALLPERMS);
}

bool renaming_loses_something(const std::filesystem::path& old, int descriptor) {
  struct stat before {};
  struct stat after {};
  if (::stat(old.c_str(), &before) != 0 || ::fstat(descriptor, &after) != 0) return false;
#ifdef __linux__
  if (read_extended(old.c_str(), ::listxattr, ::getxattr) !=
      read_extended(descriptor, ::flistxattr, ::fgetxattr))
    return true;
#endif
  return before.st_nlink > 1 || before.st_uid != after.st_uid || before.st_gid != after.st_gid;
}

}  // namespace beatsynth
