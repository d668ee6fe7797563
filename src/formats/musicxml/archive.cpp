#include "formats/musicxml/archive.hpp"

#include <unzip.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <new>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "beatsynth/error.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::musicxml {

bool is_archive(std::string_view head) { return head.starts_with("PK\3\4"); }

Archive::Archive(std::string name, std::string_view bytes)
    : name_(std::move(name)), cursor_{bytes}, zip_(nullptr, unzClose) {
  // The only file that minizip can open is these bytes.
  zlib_filefunc64_def memory{};
  memory.opaque = &cursor_;
  memory.zopen64_file = [](void* cursor, const void*, int) { return cursor; };
  memory.zclose_file = [](void*, void*) { return 0; };
  memory.zerror_file = [](void*, void*) { return 0; };
  memory.ztell64_file = [](void* opaque, void*) -> ZPOS64_T {
    return static_cast<Cursor*>(opaque)->at;
  };
  memory.zread_file = [](void* opaque, void*, void* to, uLong size) -> uLong {
    Cursor& cursor = *static_cast<Cursor*>(opaque);
    const std::size_t count = cursor.bytes.copy(static_cast<char*>(to), size, cursor.at);
    cursor.at += count;
    return count;
  };
  memory.zseek64_file = [](void* opaque, void*, ZPOS64_T offset, int origin) -> long {
    Cursor& cursor = *static_cast<Cursor*>(opaque);
    if (origin == ZLIB_FILEFUNC_SEEK_CUR) offset += cursor.at;
    if (origin == ZLIB_FILEFUNC_SEEK_END) offset += cursor.bytes.size();
    if (offset > cursor.bytes.size()) return -1;
    cursor.at = offset;
    return 0;
  };
  // Here minizip tells no cause, so only errno shows that an allocation failed.
  errno = 0;
  zip_.reset(unzOpen2_64("", &memory));
  if (!zip_ && errno == ENOMEM) throw std::bad_alloc();
  if (!zip_) fail_as_damaged();
}

std::optional<std::string> Archive::read(
    const std::function<bool(std::string_view path)>& is_wanted) {
  int status = unzGoToFirstFile(zip_.get());
  for (; status == UNZ_OK; status = unzGoToNextFile(zip_.get())) {
    std::array<char, 4096> path{};
    if (unzGetCurrentFileInfo64(zip_.get(), nullptr, path.data(), path.size() - 1, nullptr, 0,
                                nullptr, 0) != UNZ_OK)
      fail_as_damaged();
    std::replace(path.begin(), std::find(path.begin(), path.end(), '\0'), '\\', '/');
    if (is_wanted(path.data())) return unpack(path.data());
  }
  if (status != UNZ_END_OF_LIST_OF_FILE) fail_as_damaged();
  return std::nullopt;
}

std::string Archive::unpack(std::string_view path) {
  unz_file_info64 facts{};
  unzGetCurrentFileInfo64(zip_.get(), &facts, nullptr, 0, nullptr, 0, nullptr, 0);
  if (facts.uncompressed_size > limits::max_score_bytes) {
    throw Error(formatted("{}: unpacked, {} is larger than the limit of {} MiB", name_, quote(path),
                          limits::max_score_bytes >> 20));
  }
  const bool is_encrypted = (facts.flag & 1) != 0;
  if (is_encrypted || (facts.compression_method != 0 && facts.compression_method != Z_DEFLATED)) {
    throw Error(formatted("{}: {} is {}; unpack the archive first", name_, quote(path),
                          is_encrypted ? "encrypted" : "packed by another method than Deflate"));
  }

  // A file that is longer than it says is read only so far, and then fails its checksum.
  std::string bytes(facts.uncompressed_size, '\0');
  const auto size = static_cast<unsigned>(bytes.size());
  expect(unzOpenCurrentFile(zip_.get()), UNZ_OK);
  expect(unzReadCurrentFile(zip_.get(), bytes.data(), size), static_cast<int>(size));
  expect(unzCloseCurrentFile(zip_.get()), UNZ_OK);
  return bytes;
}

void Archive::expect(int result, int wanted) const {
  // An internal error is what minizip calls a failure of its own allocations.
  if (result == Z_MEM_ERROR || result == UNZ_INTERNALERROR) throw std::bad_alloc();
  if (result != wanted) fail_as_damaged();
}

void Archive::fail_as_damaged() const {
  throw Error(name_ + ": this zip archive is cut off or damaged");
}

}  // namespace beatsynth::musicxml
