#include "os/file_names.hpp"

#include <sys/stat.h>

#include <charconv>

#include "beatsynth/error.hpp"

#ifdef __APPLE__
#define st_mtim st_mtimespec
#define st_ctim st_ctimespec
#endif

namespace beatsynth {
namespace {

namespace fs = std::filesystem;

constexpr int max_link_depth = 40;

struct DescriptorName {
  int number;
  bool is_ours;
};

// A name such as /dev/fd/3 is a link, but stands for the descriptor even if that is a regular file.
std::optional<DescriptorName> as_descriptor_name(const fs::path& path) {
  const std::string name = path.filename();
  int number = 0;
  const auto [end, error] = std::from_chars(name.data(), name.data() + name.size(), number);
  if (error != std::errc{} || end != name.data() + name.size()) return std::nullopt;

  std::error_code missing;
  const fs::path folder = fs::canonical(path.parent_path() / ".", missing);
  if (folder == "/dev/fd") return DescriptorName{number, true};
  if (!folder.native().starts_with("/proc/") || folder.filename() != "fd") return std::nullopt;
  const std::string self = fs::canonical("/proc/self", missing).native() + '/';
  return DescriptorName{number, folder.native().starts_with(self)};
}

}  // namespace

fs::path follow_links(fs::path path) {
  for (int depth = 0; depth < max_link_depth && !as_descriptor_name(path); ++depth) {
    std::error_code not_a_link;
    const fs::path target = fs::read_symlink(path, not_a_link);
    if (not_a_link) break;
    path = path.parent_path() / target;
  }
  return path;
}

bool names_a_stream(const fs::path& path) {
  struct stat status {};
  return path == "-" || (::stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode)) ||
         as_descriptor_name(follow_links(path));
}

std::optional<int> named_descriptor(const fs::path& path) {
  if (path == "-") return standard_output;
  const auto name = as_descriptor_name(follow_links(path));
  if (!name || !name->is_ours) return std::nullopt;
  return name->number;
}

void require_open_if_descriptor(const fs::path& path) {
  const auto number = named_descriptor(path);
  if (number && !is_open_for_writing(*number))
    throw Error(output_name(path) + ": cannot write: it is not open for writing");
}

std::string output_name(const fs::path& path) {
  return path == "-" ? "standard output" : path.string();
}

std::optional<FileStatus> file_status(const fs::path& path, int stream) {
  struct stat status {};
  if ((path == "-" ? ::fstat(stream, &status) : ::stat(path.c_str(), &status)) != 0) return {};
  return FileStatus{{status.st_dev, status.st_ino},
                    {status.st_size, status.st_mtim.tv_sec, status.st_mtim.tv_nsec,
                     status.st_ctim.tv_sec, status.st_ctim.tv_nsec},
                    S_ISREG(status.st_mode),
                    S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode)};
}

}  // namespace beatsynth
